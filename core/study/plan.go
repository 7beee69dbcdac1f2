// Package study compares methods over repeated runs. It plans them, runs and
// saves them, and reports their statistics.
package study

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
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
}

// Variant is a method, with a value of the varied parameter if it uses that.
type Variant struct {
	Method      core.Method
	Vary, Value string
}

func (v Variant) String() string {
	if v.Vary == "" {
		return string(v.Method)
	}
	return fmt.Sprintf("%s %s=%s", v.Method, v.Vary, v.Value)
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

// Variable reports whether a study can vary the parameter.
func Variable(p core.Parameter) bool { return p.Name != "seed" && p.Name != "threads" }

// Variants lists what is compared at each size.
func (p Plan) Variants() []Variant {
	parameter, _ := core.ParameterNamed(p.Vary)
	var variants []Variant
	for _, method := range p.Methods {
		if !parameter.AppliesTo(method) {
			variants = append(variants, Variant{Method: method})
			continue
		}
		for _, value := range p.Values {
			variants = append(variants, Variant{method, p.Vary, value})
		}
	}
	return variants
}

// Total counts the runs.
func (p Plan) Total() int { return len(p.Sizes) * len(p.Variants()) * p.Runs }

func (p Plan) problem(size Size) core.Problem {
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
	if parameter, ok := core.ParameterNamed(v.Vary); ok {
		if err := parameter.Set(&s, v.Value); err != nil {
			return core.Problem{}, s, err
		}
	}
	if s.Time > 0 {
		narrowest := slices.MinFunc(p.Sizes, func(a, b Size) int { return a.Width - b.Width })
		s.Time += p.TimeStep * time.Duration(size.Width-narrowest.Width)
	}
	problem := p.problem(size)
	return problem, s, words.Validate(problem, s)
}

// Validate returns a *core.InputError unless every run of the plan can start and will end.
func (p Plan) Validate() error { return p.ValidateIn(core.FlagWords) }

// ValidateIn is Validate in some words.
func (p Plan) ValidateIn(words core.Vocabulary) error {
	parameter, known := core.ParameterNamed(p.Vary)
	switch {
	case len(p.Sizes) == 0 || repeats(p.Sizes):
		return refusal("sizes", "give at least one size, and each only once")
	case len(p.Methods) == 0 || repeats(p.Methods):
		return refusal("methods", "give at least one method, and each only once")
	case p.Vary != "" && (!known || !Variable(parameter)):
		return refusal("vary", fmt.Sprintf("%q is not a parameter that a study can vary", p.Vary))
	case p.Vary != "" && (len(p.Values) == 0 || repeats(p.Values)):
		return refusal("vary", "give at least one value, and each only once, as in 2,4,8")
	case p.Runs < 1 || p.Runs > MaxRuns || p.Total() > MaxRuns:
		return refusal("runs", fmt.Sprintf("a study takes at least 1 run of each kind, and at most %d in all", MaxRuns))
	case p.TimeStep < 0:
		return refusal("time-step", "must not be negative")
	}
	return p.validateRuns(words, parameter)
}

func (p Plan) validateRuns(words core.Vocabulary, varied core.Parameter) error {
	for _, size := range p.Sizes {
		for _, v := range p.Variants() {
			_, s, err := p.setup(words, size, v)
			if err != nil {
				return err
			}
			if endless := core.Defaults(s.Method).Time > 0; endless && s.Time == 0 && s.Iterations == 0 {
				return refusal("time", "each run needs a time limit or an iteration limit")
			}
		}
	}
	if p.Vary != "" && !slices.ContainsFunc(p.Methods, varied.AppliesTo) {
		return refusal("vary", "none of these methods uses "+strings.TrimSpace(words.Setting(p.Vary, "")))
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

// record describes the run at an index. The index moves through all the groups
// before it comes to their next seed, so results fill in evenly.
func (p Plan) record(index int) core.Record {
	variants := p.Variants()
	group := index % (len(p.Sizes) * len(variants))
	problem, s, _ := p.Setup(p.Sizes[group/len(variants)], variants[group%len(variants)])
	// 53 bits are exact in any reader of JSON.
	s.Seed = rand.NewPCG(p.Settings.Seed, uint64(index)).Uint64() >> 11
	return core.Record{Problem: problem, Settings: s}
}
