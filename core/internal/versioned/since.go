package versioned

import (
	"stilllife/core"
	"stilllife/core/life"
)

// Since gives the version of a format that first held each kind of problem. It is 0 where the first did.
type Since struct {
	Picture, Rule, OnePiece, Outline int
	// TwinSymmetry is for life.Flip and life.Antidiagonal.
	TwinSymmetry int
}

// Results is for all that holds one run: an exported picture, a study, and the JSON of solve.
var Results = Since{Rule: 2, OnePiece: 3, Outline: 4, TwinSymmetry: 4}

// Needed is the oldest version that holds a problem.
func (s Since) Needed(p core.Problem) int {
	version := 1
	need := func(has bool, since int) {
		if has {
			version = max(version, since)
		}
	}
	need(p.Goal.Shaded(), s.Picture)
	need(!p.Rule.IsLife(), s.Rule)
	need(p.Connected, s.OnePiece)
	need(p.Outline != nil, s.Outline)
	need(p.Symmetry == life.Flip || p.Symmetry == life.Antidiagonal, s.TwinSymmetry)
	return version
}

// Latest is the version that holds any problem.
func (s Since) Latest() int { return max(1, s.Picture, s.Rule, s.OnePiece, s.Outline, s.TwinSymmetry) }
