package life

import (
	"context"
	"slices"
	"strings"
	"testing"

	"stilllife/core/internal/testkit/verify"
)

func TestKindsOfWellKnownStillLifes(t *testing.T) {
	for name, c := range map[string]struct {
		rows string
		want Kind
	}{
		"one island":       {"OO/OO", Strict},
		"block on table":   {"OO../OO../..../OOOO/O..O", Strict},
		"bi-block":         {"OO.OO/OO.OO", Pseudo},
		"corner to corner": {"OO.../OO.../...../...OO/...OO", Quasi},
		"far apart":        {"OO..OO/OO..OO", Constellation},
		"not still":        {"OOO", ""},
		"empty":            {"..", ""},
	} {
		if b, _ := ParseBoard(strings.Split(c.rows, "/")...); (Rule{}).Kind(b) != c.want {
			t.Errorf("%s is %q, want %q", name, Rule{}.Kind(b), c.want)
		}
	}
}

// fewestStillParts tries every way to sort the islands into two sets, and then three.
func fewestStillParts(b Board) int {
	labels, islands := label(context.Background(), b)
	var roots []int32
	for member := range int32(len(islands.parents)) {
		if islands.class(member) == member {
			roots = append(roots, member)
		}
	}
	for sets := 2; sets <= 3; sets++ {
		for choice := make([]int, len(roots)+1); choice[len(roots)] == 0; {
			still := 0
			for set := range sets {
				part := NewBoard(b.width, b.height)
				for i, l := range labels.cells {
					part.cells[i] = l != 0 && choice[slices.Index(roots, islands.class(l-1))] == set
				}
				if part.Population() > 0 && verify.Still(part.Rows()) == nil {
					still++
				}
			}
			if still == sets {
				return sets
			}
			for i := range choice {
				if choice[i] = (choice[i] + 1) % sets; choice[i] != 0 {
					break
				}
			}
		}
	}
	return 0
}

// Gabriel Nivasch found this one, which with 32 cells is the smallest of its kind.
func TestAStillLifeThatPartsOnlyIntoThreeIsPseudo(t *testing.T) {
	b, _ := ParseBoard("......OO", "..O.O..O", ".O.OO.O.", ".O....OO", "OO.OO...", "...OO.OO", "OO....O.", ".O.OO.O.", "O..O.O..", "OO......")
	if parts, kind := fewestStillParts(b), (Rule{}).Kind(b); parts != 3 || kind != Pseudo {
		t.Errorf("it parts into %d sets, and is called %q", parts, kind)
	}
}

func TestAKindIsGivenUpWhenTimeRunsOut(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	b, _ := ParseBoard("OO.OO", "OO.OO")
	if kind := (Rule{}).kindWithin(ended, b); kind != Undecided {
		t.Errorf("got %q", kind)
	}
}
