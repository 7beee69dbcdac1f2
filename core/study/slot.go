package study

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"

	"stilllife/core"
)

// A groupKey says what the runs of a group have in common.
type groupKey struct {
	size    Size
	variant Variant
}

// A slot is the place of one run in a study: its group, and its number in that, from 0. It stays the same when the study grows.
type slot struct {
	groupKey
	number int
}

// groups lists them by size, and then by variant.
func (p Plan) groups() (groups []groupKey) {
	variants := p.Variants()
	for _, size := range p.Sizes {
		for _, v := range variants {
			groups = append(groups, groupKey{size, v})
		}
	}
	return groups
}

// A numbering is how releases up to version 3 of the format placed runs: by one index that goes through all the
// groups of the plan before it comes to their next run. A study of theirs keeps that for the runs that it had then.
type numbering struct {
	groups []groupKey
	runs   int
}

// indexOf reports false for a run that has been added since.
func (n numbering) indexOf(place slot) (int, bool) {
	group := slices.Index(n.groups, place.groupKey)
	return place.number*len(n.groups) + group, group >= 0 && place.number < n.runs
}

func (n numbering) slotAt(index int) (slot, bool) {
	if index < 0 || index >= n.runs*len(n.groups) {
		return slot{}, false
	}
	return slot{n.groups[index%len(n.groups)], index / len(n.groups)}, true
}

// record describes the run of a slot. Its seed has at most 11 digits, which a spreadsheet shows in full; that of a numbered run has up to 16.
func (s *Study) record(place slot) core.Record {
	problem, settings, _ := s.plan.Setup(place.size, place.variant) // The plan is valid.
	if index, numbered := s.numbering.indexOf(place); numbered {
		settings.Seed = rand.NewPCG(settings.Seed, uint64(index)).Uint64() >> 11
	} else {
		digest := sha256.Sum256(fmt.Appendf(nil, "%d %s %s %d", settings.Seed, place.size, place.variant, place.number))
		settings.Seed = binary.BigEndian.Uint64(digest[:]) % 1e11
	}
	return core.Record{Problem: problem, Settings: settings}
}

func (s *Study) runPath(place slot) string {
	digest := sha256.Sum256([]byte(place.variant.String()))
	name := fmt.Sprintf("%s-%s-%.6x-%04d.json", place.size, place.variant.Method, digest, place.number+1)
	if index, numbered := s.numbering.indexOf(place); numbered {
		name = fmt.Sprintf("%06d.json", index)
	}
	return filepath.Join(s.dir, runsDir, name)
}
