package core

import (
	"image"
	"time"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Status says what a run has established.
type Status string

// Only a finished proof gives Optimal or Infeasible.
const (
	// Optimal says that no better board exists.
	Optimal Status = "optimal"
	// Stable comes with a still life that is not proved best.
	Stable Status = "stable"
	// Unstable says that the best board breaks the rule or another constraint of its problem.
	Unstable Status = "unstable"
	// Infeasible says that no still life meets the problem's constraints.
	Infeasible Status = "infeasible"
	// Unknown says that there is no board and no proof.
	Unknown Status = "unknown"
)

// StillLife reports whether the status comes with a still life.
func (s Status) StillLife() bool { return s == Optimal || s == Stable }

// Ending says why a run ended. It is empty while the run goes on.
type Ending string

// The ways a run ends.
const (
	EndProof      Ending = "proof"
	EndTarget     Ending = "target"
	EndTime       Ending = "time"
	EndIterations Ending = "iterations"
	EndWork       Ending = "work"
	EndCancelled  Ending = "cancelled"
	// EndMemory says that exact cannot finish its proof within its memory.
	EndMemory Ending = "memory"
	// EndError comes with an internal error from Solve.
	EndError Ending = "error"
)

// Result is what a run has found. Treat it, and the boards in it, as immutable.
type Result struct {
	Status Status `json:"status"`
	Ending Ending `json:"ending,omitempty"`
	// Board is zero if the status is Infeasible or Unknown.
	Board      life.Board `json:"board,omitzero"`
	Live       int        `json:"live"`
	Violations int        `json:"violations"`
	// Bound is a count of live cells that no still life beats, or nil if none is known.
	Bound *int `json:"bound"`
	// Error is the root mean square of a picture's board less its tones, after a blur.
	Error *float64 `json:"error,omitempty"`
	// Trouble shows where an Infeasible problem goes wrong, if that is local.
	Trouble []image.Point `json:"trouble,omitempty"`

	// Elapsed leaves out pauses.
	Elapsed time.Duration `json:"elapsed_ns"`
	// FoundAt is when Board was found.
	FoundAt    time.Duration `json:"found_ns"`
	Iterations int64         `json:"iterations"`
	// States is the run's work: the partial boards that an exact method has looked at, and all other work in units that take about as long.
	States int64 `json:"states"`

	// Trace has a sample for each improvement, unless there are thousands, and others that grow rarer as the run goes on.
	Trace []Sample `json:"trace,omitempty"`
	// Changes were made mid-run.
	Changes []Change `json:"changes,omitempty"`
	// Film has the improvements, or some of them if they are many and large. The last is Board, unless that is a picture.
	Film []Frame `json:"film,omitempty"`
}

// Sample is the state of a run at one time.
type Sample struct {
	Time time.Duration `json:"ns"`
	// Work is the States so far. Releases that had no limit of work did not keep it, and left it 0.
	Work int64 `json:"work,omitempty"`
	// Live is that of the best board, or nil if that is not stable.
	Live       *int     `json:"live,omitempty"`
	Violations int      `json:"violations,omitempty"`
	Bound      *int     `json:"bound,omitempty"`
	Error      *float64 `json:"error,omitempty"`
	Census     *Census  `json:"census,omitempty"`
}

// Improvements returns the samples of the Trace at which the best board became better.
func (r Result) Improvements() (improvements []Sample) {
	var before Sample
	for _, sample := range r.Trace {
		if sample.improvesOn(before) {
			improvements = append(improvements, sample)
		}
		before = sample
	}
	return improvements
}

// improvesOn reports whether the best board has changed since an earlier sample. It only ever changes for the better.
func (s Sample) improvesOn(before Sample) bool {
	return s.Violations != before.Violations || !samePointee(s.Live, before.Live) || !samePointee(s.Error, before.Error)
}

func samePointee[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// Census describes the population of an evolutionary method.
type Census struct {
	// MeanLive is taken over the stable boards.
	MeanLive       float64 `json:"mean_live"`
	MeanViolations float64 `json:"mean_violations"`
	StableShare    float64 `json:"stable_share"`
	// Diversity is the share of cells in which two boards differ, on average.
	Diversity float64 `json:"diversity"`
}

// Change is a parameter set mid-run.
type Change struct {
	Time      time.Duration `json:"ns"`
	Parameter string        `json:"parameter"`
	Value     string        `json:"value"`
}

func statusOf(s model.State) Status {
	switch {
	case s.Infeasible:
		return Infeasible
	case s.Proved():
		return Optimal
	case s.Stable():
		return Stable
	case s.Incumbent.IsZero():
		return Unknown
	}
	return Unstable
}
