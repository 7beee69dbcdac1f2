package cli

import (
	"cmp"
	"encoding/json"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// solution is the JSON of solve. Its fields are a promise: add, never change.
type solution struct {
	Version       int         `json:"version"`
	Width         int         `json:"width"`
	Height        int         `json:"height"`
	Method        core.Method `json:"method"`
	Seed          uint64      `json:"seed"`
	Status        core.Status `json:"status"`
	Ending        core.Ending `json:"ending"`
	Live          int         `json:"live"`
	Islands       int         `json:"islands"`
	Kind          *life.Kind  `json:"kind"`
	Violations    int         `json:"violations"`
	Bound         *int        `json:"bound"`
	Published     *int        `json:"published"`
	CorrectedFrom *int        `json:"corrected_from"` // the literature's value, where Published is our correction of it
	Error         *float64    `json:"error,omitempty"`

	Seconds       float64 `json:"seconds"`
	SecondsToBest float64 `json:"seconds_to_best"`
	Iterations    int64   `json:"iterations"`
	States        int64   `json:"states"`

	Rule      life.Rule         `json:"rule"`
	Symmetry  life.Symmetry     `json:"symmetry"`
	Goal      core.Goal         `json:"goal"`
	Connected bool              `json:"connected"`
	Outline   outline.Shape     `json:"outline"`
	Area      int               `json:"area"`
	Settings  map[string]string `json:"settings"` // by flag
	Pins      life.Pins         `json:"pins,omitzero"`
	Inside    life.Board        `json:"inside,omitzero"`
	Start     life.Board        `json:"start,omitzero"`
	Trouble   [][2]int          `json:"trouble,omitempty"`
	Rows      []string          `json:"rows"`

	Count        json.RawMessage `json:"count,omitzero"` // a decimal string, or null if unfinished
	Alternatives [][]string      `json:"alternatives,omitzero"`
}

func newSolution(r core.Record) solution {
	p, res := r.Problem, r.Result
	s := solution{
		Version: versioned.Results.Needed(p, r.Settings), Width: p.Width, Height: p.Height, Rule: p.Rule, Connected: p.Connected,
		Symmetry: cmp.Or(p.Symmetry, life.NoSymmetry), Goal: cmp.Or(p.Goal, core.Most),
		Outline: p.Outline.Shape(), Area: p.Area(), Inside: p.Inside(), Pins: p.Pins, Start: p.Start,

		Method: r.Settings.Method, Seed: r.Settings.Seed, Settings: map[string]string{},

		Status: res.Status, Ending: res.Ending, Rows: res.Board.Rows(), Live: res.Live, Islands: res.Board.Islands(),
		Violations: res.Violations, Bound: res.Bound, Error: res.Error,
		Seconds: res.Elapsed.Seconds(), SecondsToBest: res.FoundAt.Seconds(), Iterations: res.Iterations, States: res.States,
	}
	if optimum, ok := p.Published(); ok {
		s.Published = &optimum
		if p.Corrected() {
			s.CorrectedFrom = new(optimum + 1)
		}
	}
	for _, parameter := range r.Settings.Method.Parameters() {
		s.Settings[parameter.Name] = parameter.Get(r.Settings)
	}
	if p.Goal.Shaded() {
		for _, o := range tone.Options() {
			s.Settings[o.Name] = o.Get(p.Tone.Settings())
		}
	}
	for _, cell := range res.Trouble {
		s.Trouble = append(s.Trouble, [2]int{cell.X, cell.Y})
	}
	return s
}
