package core

import (
	"cmp"
	"math/rand/v2"
	"runtime"
	"strconv"
	"time"
)

// Settings say how to search. Start from Defaults or PaperSettings; Parameters
// describes each field, and a method ignores those that it does not use.
type Settings struct {
	Method Method `json:"method"`
	// Time and Iterations are 0 for no limit.
	Time       time.Duration `json:"time_ns"`
	Iterations int64         `json:"iterations"`
	Target     Target        `json:"target"`
	Seed       uint64        `json:"seed"`
	// Threads is 0 for every core.
	Threads int `json:"threads"`
	// Memory is in bytes.
	Memory int64 `json:"memory"`

	Beam   int `json:"beam"`
	Strip  int `json:"strip"`
	Window int `json:"window"`

	Population int     `json:"population"`
	Crossover  float64 `json:"crossover"`
	Mutation   float64 `json:"mutation"`
	Tenure     float64 `json:"tenure"`
	Moves      float64 `json:"moves"`
	Parents    int     `json:"parents"`
	Domain     Domain  `json:"domain"`
	Restart    int     `json:"restart"`

	// Work limits the States of the Result, and is 0 for no limit. Unlike time and iterations,
	// it buys about the same effort from every method, and the same board on every machine.
	Work int64 `json:"work,omitempty"`
}

// Target is a count of live cells at which to stop: a number in decimal, or one
// of the two constants.
type Target string

// TargetPublished has no effect on problems without a published optimum.
const (
	TargetPublished Target = "published"
	TargetNone      Target = "none"
)

// Live returns the count that the target means for a problem, if it means one.
func (t Target) Live(p Problem) (int, bool) {
	if t == TargetPublished {
		return p.Published()
	}
	live, err := strconv.Atoi(string(t))
	return live, err == nil
}

func (t Target) resolve(p Problem) *int {
	if live, ok := t.Live(p); ok {
		return &live
	}
	return nil
}

// Domain says which lines of its parents a child's rows may come from.
// Columns are left out on boards that are not square.
type Domain string

// Each domain includes the one before.
const (
	DomainRows    Domain = "rows"
	DomainColumns Domain = "columns"
	// DomainAll adds the mirror images.
	DomainAll Domain = "all"
)

var domains = []Domain{DomainRows, DomainColumns, DomainAll}

// Defaults are the settings that measured best; see docs/reproduction.md.
func Defaults(m Method) Settings {
	return Settings{
		Method: m, Time: m.spec().time, Target: cmp.Or(m.spec().target, TargetPublished), Seed: 1, Memory: 2 << 30,
		Beam: 4000, Strip: 7, Window: 40,
		Population: 100, Crossover: 0.9, Mutation: paperMutation, Tenure: 1, Moves: 1,
		Parents: 4, Domain: DomainAll, Restart: 1500,
	}
}

// paperMutation is the chance that a rate of 1/n² per cell changes a board.
const paperMutation = 0.632

// PaperSettings returns s with the paper's values for the parameters of its
// algorithms. Limits, seed and threads stay as they are.
//
// DomainColumns is an inference: the paper describes its recombination with
// DomainRows, but its findings appear only with the columns too.
func PaperSettings(s Settings) Settings {
	s.Population, s.Crossover, s.Mutation, s.Tenure, s.Moves = 100, 0.9, paperMutation, 1, 1
	s.Parents, s.Domain, s.Restart = 2, DomainColumns, 0
	return s
}

// Flags gives the method, and every parameter that it uses, as on the command line.
func (s Settings) Flags() string {
	flags := "--method " + string(s.Method)
	for _, p := range s.Method.Parameters() {
		flags += " --" + p.Name + " " + p.Get(s)
	}
	return flags
}

// RandomSeed returns a seed that is short to type and exact in any JSON reader.
func RandomSeed() uint64 { return uint64(rand.Uint32N(1e9)) }

// cores is read once, so that a program may raise GOMAXPROCS for its own threads.
var cores = runtime.GOMAXPROCS(0)

// Cores is the number of threads that "every core" means.
func Cores() int { return cores }

func (s Settings) threads() int {
	if s.Threads == 0 {
		return cores
	}
	return s.Threads
}

// Validate returns an *InputError unless Solve would accept p and s.
func Validate(p Problem, s Settings) error { return FlagWords.Validate(p, s) }

// Validate is the function of that name in these words.
func (v Vocabulary) Validate(p Problem, s Settings) error {
	if err := v.validate(p); err != nil {
		return err
	}
	spec := s.Method.spec()
	if spec.solve == nil {
		return &InputError{"method", notOneOf(s.Method, Methods())}
	}
	for _, parameter := range s.Method.Parameters() {
		if err := parameter.Set(&Settings{}, parameter.Get(s)); err != nil {
			return err
		}
	}
	return cmp.Or(v.support(s.Method, p), spec.fits(v, p, s))
}
