package study

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"stilllife/core"
)

// essence blanks the settings that each run sets for itself.
func (p Plan) essence() Plan {
	p.Settings.Method, p.Settings.Threads = "", 1
	return p
}

// Fingerprint is a short name that only equal plans are likely to share.
func (p Plan) Fingerprint() string {
	data, _ := json.Marshal(p.essence()) // a valid plan always marshals
	return fmt.Sprintf("%.6x", sha256.Sum256(data))
}

func sameSetup(a, b core.Record) bool {
	return a.Settings == b.Settings && reflect.DeepEqual(a.Problem, b.Problem)
}

// differences names the fields and settings in which two plans differ.
func differences(a, b Plan) (names []string) {
	fieldsA, fieldsB := fieldsOf(a), fieldsOf(b)
	all := maps.Clone(fieldsA)
	maps.Copy(all, fieldsB)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if string(fieldsA[name]) != string(fieldsB[name]) {
			names = append(names, strings.TrimSuffix(name, "_ns"))
		}
	}
	return names
}

func fieldsOf(p Plan) map[string]json.RawMessage {
	fields := map[string]json.RawMessage{}
	data, _ := json.Marshal(p) // a valid plan always marshals
	_ = json.Unmarshal(data, &fields)
	_ = json.Unmarshal(fields["settings"], &fields)
	delete(fields, "settings")
	return fields
}
