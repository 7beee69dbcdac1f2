// Package study compares methods over repeated runs. It plans them, runs and
// saves them, and reports their statistics.
package study

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"stilllife/core"
	"stilllife/core/life"
)

// MaxRuns bounds the runs of a whole study.
const MaxRuns = 1_000_000

// Plan is every size x method x value x seed of a study.
type Plan struct {
	Rule life.Rule `json:"rule,omitzero"`
	// Connected asks for boards in one piece.
	Connected bool          `json:"connected,omitempty"`
	Sizes     []Size        `json:"sizes"`
	Methods   []core.Method `json:"methods"`
	Vary      string        `json:"vary,omitempty"`   // the Name of a parameter
	Values    []string      `json:"values,omitempty"` // that it takes, in the methods that use it
	Runs      int           `json:"runs"`             // of each variant at each size

	// Settings are those of each run, but for its method, its seed, which
	// derives from this one, and its single thread.
	Settings core.Settings `json:"settings"`
	// TimeStep is added to the time limit for each cell by which a board is
	// wider than the narrowest.
	TimeStep time.Duration `json:"time_step_ns,omitempty"`

	// Name is for people, and plays no part in what is run. It may be empty.
	Name string `json:"name,omitempty"`
	// AlsoVary has further parameters beside Vary. Every combination of their values is run.
	AlsoVary []Axis `json:"also_vary,omitempty"`
	// Candidates are whole settings of a single method to compare. They take the place of any varied parameter.
	Candidates []Candidate `json:"candidates,omitempty"`
	// Problem, if not nil, is the one problem of every run, with its pins, outline and all.
	// Sizes then has its size alone, and Rule and Connected are not read. WithProblem sees to that.
	Problem *core.Problem `json:"problem,omitempty"`
}

// WithProblem returns the plan for one problem. If a size, a rule and One piece describe that in full, more sizes can be added.
func (p Plan) WithProblem(problem core.Problem) Plan {
	p.Sizes, p.Rule, p.Connected, p.Problem = []Size{{problem.Width, problem.Height}}, problem.Rule, problem.Connected, nil
	if slices.ContainsFunc(problem.Features(), func(f core.Feature) bool { return f != core.FeatureRule && f != core.FeatureConnected }) {
		p.Problem = &problem
	}
	return p
}

// DefaultPlan has everything but sizes and methods.
func DefaultPlan() Plan { return Plan{Runs: 20, Settings: core.Defaults(core.MABE)} }

// PaperPlan is the paper's experiment in full.
func PaperPlan() Plan {
	p := DefaultPlan()
	p.Sizes, _ = ParseSizes("12-20")
	p.Methods = []core.Method{core.EA, core.MA, core.MABE, core.MABE1F, core.MABE2F}
	p.Settings = core.PaperSettings(p.Settings)
	p.Settings.Time, p.TimeStep = 3*time.Minute, time.Minute
	return p
}

// QuickPlan is the paper's experiment cut to two minutes on two cores.
func QuickPlan() Plan {
	p := PaperPlan()
	p.Sizes, _ = ParseSizes("12,16,20")
	p.Runs, p.Settings.Time, p.TimeStep = 8, 2*time.Second, 0
	return p
}

// Total counts the runs.
func (p Plan) Total() int { return len(p.Sizes) * len(p.Variants()) * p.Runs }

func (p Plan) problem(size Size) core.Problem {
	if p.Problem != nil {
		return *p.Problem
	}
	return core.Problem{Width: size.Width, Height: size.Height, Rule: p.Rule, Connected: p.Connected}
}

// Setup returns the problem and settings of a variant's runs at a size, with the study's own seed.
func (p Plan) Setup(size Size, v Variant) (core.Problem, core.Settings, error) {
	return p.setup(core.FlagWords, size, v)
}

func (p Plan) setup(words core.Vocabulary, size Size, v Variant) (core.Problem, core.Settings, error) {
	s := p.Settings
	s.Method, s.Threads = v.Method, 1
	if s.Target == core.TargetPublished {
		s.Target = core.Defaults(s.Method).Target // not every method reads it
	}
	values := p.valuesOf(v)
	for _, name := range slices.Sorted(maps.Keys(values)) {
		parameter, known := core.ParameterNamed(name)
		if !known || !Variable(parameter) {
			return core.Problem{}, s, unvariable(name)
		}
		if err := parameter.Set(&s, values[name]); err != nil {
			return core.Problem{}, s, err
		}
	}
	if s.Time > 0 {
		s.Time += p.TimeStep * time.Duration(size.Width-p.narrowest())
	}
	problem := p.problem(size)
	return problem, s, words.Validate(problem, s)
}

func (p Plan) narrowest() int {
	return slices.MinFunc(p.Sizes, func(a, b Size) int { return a.Width - b.Width }).Width
}

// Validate returns a *core.InputError unless every run of the plan can start and will end.
func (p Plan) Validate() error { return p.ValidateIn(core.FlagWords) }

// ValidateIn is Validate in some words.
func (p Plan) ValidateIn(words core.Vocabulary) error {
	switch {
	case len(p.Sizes) == 0 || repeats(p.Sizes):
		return refusal("sizes", "give at least one size, and each only once")
	case p.Problem != nil && !slices.Equal(p.Sizes, []Size{{p.Problem.Width, p.Problem.Height}}):
		return refusal("sizes", "a study of one problem has only the size of that, "+p.Problem.Size())
	case len(p.Methods) == 0 || repeats(p.Methods):
		return refusal("methods", "give at least one method, and each only once")
	case p.TimeStep < 0:
		return refusal("time-step", "must not be negative")
	}
	if err := p.validateVariation(words); err != nil {
		return err
	}
	if p.Runs < 1 || p.Runs > MaxRuns || p.Total() > MaxRuns {
		return errTooMany
	}
	return p.validateRuns(words)
}

var errTooMany = refusal("runs", fmt.Sprintf("a study takes at least 1 run of each kind, and at most %d in all", MaxRuns))

func (p Plan) validateRuns(words core.Vocabulary) error {
	for _, size := range p.Sizes {
		for _, v := range p.Variants() {
			_, s, err := p.setup(words, size, v)
			if err != nil {
				return err
			}
			if endless := core.Defaults(s.Method).Time > 0; endless && s.Time == 0 && s.Iterations == 0 && s.Work == 0 {
				return refusal("time", "each run needs a time limit, a work limit or an iteration limit")
			}
		}
	}
	return nil
}

func repeats[T comparable](items []T) bool {
	seen := map[T]bool{}
	for _, item := range items {
		seen[item] = true
	}
	return len(seen) < len(items)
}

// Longest is how long a valid plan takes on so many cores if no run ends early;
// 0 if its runs have no time limit.
func (p Plan) Longest(cores int) time.Duration {
	var seconds float64
	for _, size := range p.Sizes {
		for _, v := range p.Variants() {
			_, s, _ := p.Setup(size, v)
			seconds += s.Time.Seconds() * float64(p.Runs)
		}
	}
	return time.Duration(min(seconds/float64(max(min(cores, p.Total()), 1)), 9e9) * float64(time.Second))
}
