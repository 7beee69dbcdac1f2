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
	EndCancelled  Ending = "cancelled"
	// EndMemory says that exact cannot finish its proof within its memory.
	EndMemory Ending = "memory"
	// EndError comes with an internal error from Solve.
	EndError Ending = "error"
)

// Result is what a run has found. Treat it, and the boards in it, as immutable.
type Result struct {
	Status     Status        `json:"status"`
	Ending     Ending        `json:"ending,omitempty"`
	Board      life.Board    `json:"board,omitzero"` // zero if Infeasible or Unknown
	Live       int           `json:"live"`
	Violations int           `json:"violations"`
	Bound      *int          `json:"bound"`             // no still life is better; nil if none is known
	Error      *float64      `json:"error,omitempty"`   // of a picture: the root mean square of board less tone, blurred
	Trouble    []image.Point `json:"trouble,omitempty"` // where an Infeasible problem goes wrong, if that is local

	Elapsed    time.Duration `json:"elapsed_ns"` // without pauses
	FoundAt    time.Duration `json:"found_ns"`   // when Board was found
	Iterations int64         `json:"iterations"`
	States     int64         `json:"states"` // partial boards looked at by the exact methods

	Trace   []Sample `json:"trace,omitempty"`   // thinned, so that it stays short
	Changes []Change `json:"changes,omitempty"` // made mid-run
	Film    []Frame  `json:"film,omitempty"`    // the improvements, thinned; the last is Board; none for a picture
}

// Sample is the state of a run at one time.
type Sample struct {
	Time       time.Duration `json:"ns"`
	Live       *int          `json:"live,omitempty"` // of the best board, if it is stable
	Violations int           `json:"violations,omitempty"`
	Bound      *int          `json:"bound,omitempty"`
	Error      *float64      `json:"error,omitempty"`
	Census     *Census       `json:"census,omitempty"`
}

// Census describes the population of an evolutionary method.
type Census struct {
	MeanLive       float64 `json:"mean_live"` // over the stable boards
	MeanViolations float64 `json:"mean_violations"`
	StableShare    float64 `json:"stable_share"`
	Diversity      float64 `json:"diversity"` // share of cells in which two boards differ, on average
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
