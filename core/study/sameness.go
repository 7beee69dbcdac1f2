package study

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// essence blanks the settings that each run sets for itself.
func (p Plan) essence() Plan {
	p.Settings.Method, p.Settings.Threads = "", 1
	return p
}

// Fingerprint is a short name that only equal plans are likely to share.
func (p Plan) Fingerprint() string {
	p.Name = ""
	data, _ := json.Marshal(p.essence()) // a valid plan always marshals
	return fmt.Sprintf("%.6x", sha256.Sum256(data))
}

// Covers reports whether the plan has every run of an earlier one, so that it can take up the runs of that one's study.
func (p Plan) Covers(earlier Plan) bool {
	grown, err := earlier.joined(p)
	return err == nil && grown.Total() == p.Total()
}

// joined returns the plan that has the sizes, methods, values and runs of both. It fails, naming what differs, unless all else is the same.
func (p Plan) joined(other Plan) (Plan, error) {
	p, other = p.essence(), other.essence()
	if fields := differences(p.fixedPart(), other.fixedPart()); fields != nil {
		return p, errors.New("it differs in " + strings.Join(fields, ", "))
	}
	grown := p
	grown.Sizes, grown.Methods = union(p.Sizes, other.Sizes), union(p.Methods, other.Methods)
	grown.Runs, grown.Name = max(p.Runs, other.Runs), cmp.Or(other.Name, p.Name)
	axes := p.Axes()
	for i, axis := range other.Axes() {
		axes[i].Values = union(axes[i].Values, axis.Values)
	}
	if p.TimeStep > 0 && p.narrowest() != other.narrowest() {
		return p, errors.New("it has another smallest size, from which the time of each run is counted")
	}
	return grown.WithAxes(axes...), nil
}

// fixedPart is the plan without all that may grow.
func (p Plan) fixedPart() Plan {
	axes := p.Axes()
	for i := range axes {
		axes[i].Values = nil
	}
	p.Name, p.Sizes, p.Methods, p.Runs = "", nil, nil, 0
	return p.WithAxes(axes...)
}

// union keeps the order of the old items, unless the new list has them all, and so gives its own.
func union[T comparable](old, added []T) []T {
	if !slices.ContainsFunc(old, func(item T) bool { return !slices.Contains(added, item) }) {
		return added
	}
	return slices.Concat(old, slices.DeleteFunc(slices.Clone(added), func(item T) bool { return slices.Contains(old, item) }))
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
