package core

import (
	"slices"
	"time"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/memetic"
)

// Method names a way to search.
type Method string

// The fast engine, then the paper's methods.
const (
	Auto   Method = "auto"
	Exact  Method = "exact"
	BE     Method = "be"
	Tabu   Method = "tabu"
	EA     Method = "ea"
	MA     Method = "ma"
	MABE   Method = "mabe"
	MABE1F Method = "mabe-1f"
	MABE2F Method = "mabe-2f"
)

// methodSpec is all there is to know about a method, but for the parameters
// that name it. No other code asks which method it has before it.
type methodSpec struct {
	name           Method
	title, summary string
	// iterations says what its iterations are.
	iterations string
	// makesBoards says that each iteration is a whole new board, so their rate tells a user more than that of the states.
	makesBoards bool
	// time is the default limit, or 0 if the method ends by itself.
	time time.Duration
	// target is the default one.
	target Target
	// supports lists the features of a problem that it takes. All others are refused.
	supports []Feature
	// fits checks the limits of its size and its settings.
	fits   func(Vocabulary, Problem, Settings) error
	stopAt func(Problem, Settings) *int
	solve  func(job)
}

// job is a validated call of Solve.
type job struct {
	run      *model.Run
	problem  Problem
	settings Settings
	// tuned returns the settings as they were last changed mid-run.
	tuned func() Settings
}

var methodSpecs = []methodSpec{
	{
		name: Auto, title: "Automatic", summary: "The best answer soonest, on any board; proves it where that is cheap.",
		iterations: "steps", time: 30 * time.Second, target: TargetPublished,
		supports: []Feature{FeatureRule, FeatureFewest, FeaturePicture, FeatureSymmetry, FeatureConnected, FeatureOutline, FeaturePins, FeatureStart},
		fits:     fitsEngine, stopAt: givenNumber, solve: solveAutomatically,
	},
	{
		name: Exact, title: "Fast proof (exact)", summary: "Like Automatic, but puts the proof first, and runs until it has one.",
		iterations: "steps", target: TargetNone,
		supports: []Feature{FeatureRule, FeatureFewest, FeatureSymmetry, FeatureConnected, FeatureOutline, FeaturePins, FeatureStart},
		fits:     fitsProof, stopAt: givenNumber, solve: proveByEngine,
	},
	{
		name: BE, title: "Bucket elimination (exact)", summary: "The paper's exact method, over whole rows. Small boards only.",
		target: TargetPublished, supports: []Feature{FeatureRule, FeatureFewest, FeatureOutline, FeaturePins},
		fits: fitsRows, stopAt: never, solve: solveByRows,
	},
	heuristic(Tabu, "Tabu search",
		"Flips one cell at a time, restarting from random boards.", "restarts", memetic.Scheme{Tabu: true}),
	heuristic(EA, "Evolutionary (EA)",
		"Blind crossover and mutation. On larger boards it seldom finds a still life.", "children", memetic.Scheme{Population: true}),
	heuristic(MA, "Memetic (MA)",
		"Evolution, with tabu search on every new board.", "children", memetic.Scheme{Population: true, Tabu: true}),
	heuristic(MABE, "Memetic + elimination (MABE)",
		"The paper's best: a child is the best still life made of its parents' rows.", "children", eliminating(0)),
	heuristic(MABE1F, "MABE, one stable parent (1F)",
		"MABE if at least one parent is a still life, and else blind crossover.", "children", eliminating(1)),
	heuristic(MABE2F, "MABE, two stable parents (2F)",
		"MABE if at least two parents are still lifes, and else blind crossover.", "children", eliminating(2)),
}

func heuristic(name Method, title, summary, iterations string, scheme memetic.Scheme) methodSpec {
	return methodSpec{
		name: name, title: title, summary: summary, iterations: iterations, makesBoards: true, time: 10 * time.Second, target: TargetPublished,
		supports: []Feature{FeatureOutline, FeaturePins, FeatureStart}, fits: fitsHeuristic, stopAt: anyTarget, solve: evolve(scheme),
	}
}

// These say which count of live cells ends a run at once.

func anyTarget(p Problem, s Settings) *int { return s.Target.resolve(p) }

func never(Problem, Settings) *int { return nil }

// givenNumber lets a run go on past the published optimum, to try for a proof.
func givenNumber(p Problem, s Settings) *int {
	if s.Target == TargetPublished {
		return nil
	}
	return s.Target.resolve(p)
}

// Methods lists them all, the default first.
func Methods() []Method {
	names := make([]Method, len(methodSpecs))
	for i, spec := range methodSpecs {
		names[i] = spec.name
	}
	return names
}

func (m Method) spec() methodSpec {
	if i := slices.IndexFunc(methodSpecs, func(s methodSpec) bool { return s.name == m }); i >= 0 {
		return methodSpecs[i]
	}
	return methodSpec{}
}

// Supports reports whether the method takes problems with a feature.
func (m Method) Supports(f Feature) bool { return slices.Contains(m.spec().supports, f) }

// Title is the method's name in plain words.
func (m Method) Title() string { return m.spec().title }

// Summary is one line on what the method does.
func (m Method) Summary() string { return m.spec().summary }

// IterationName says what the method's iterations are, in the plural; it is
// empty for a method that has none.
func (m Method) IterationName() string { return m.spec().iterations }
