package versioned

import (
	"stilllife/core"
	"stilllife/core/life"
)

// Since gives the version of a format that first held each kind of run. It is 0 where the first did.
type Since struct {
	Picture, Rule, OnePiece, Outline int
	// TwinSymmetry is for life.Flip and life.Antidiagonal.
	TwinSymmetry int
	// Work is for settings with a limit of work, without which an older release would run for ever.
	Work int
}

// Results is for all that holds one run: an exported picture, and the JSON of solve.
var Results = Since{Rule: 2, OnePiece: 3, Outline: 4, TwinSymmetry: 4, Work: 5}

// Needed is the oldest version that holds a problem and its settings.
func (s Since) Needed(p core.Problem, settings core.Settings) int {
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
	need(settings.Work > 0, s.Work)
	return version
}

// Latest is the version that holds any run.
func (s Since) Latest() int {
	return max(1, s.Picture, s.Rule, s.OnePiece, s.Outline, s.TwinSymmetry, s.Work)
}
