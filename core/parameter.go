package core

import (
	"math"
	"slices"

	"stilllife/core/internal/option"
)

// Parameter describes one field of Settings. The form, the flags, validation
// and the axes of a study all come from these descriptions.
type Parameter struct {
	// Name is that of its flag.
	Name  string
	Label string
	Help  string
	// Choices is nil unless the value is one of a few words.
	Choices []string
	// Scale is zero unless the value suits a slider.
	Scale Scale
	// Live says that Monitor.Tune can change it mid-run.
	Live bool
	// Limit says that it bounds or seeds a run, and does not tune the method.
	Limit bool
	// Basic says that the form shows it unasked.
	Basic bool

	methods []Method
	codec   option.Codec[Settings]
}

// Scale is the useful range of a number. Typed values may go further.
type Scale struct {
	Min, Max, Step float64
	Log            bool
}

// At is the value at a position along the scale, from 0 to 1, as Nearest rounds it.
func (s Scale) At(position float64) float64 {
	if s.Log {
		return s.Nearest(s.Min * math.Pow(s.Max/s.Min, position))
	}
	return s.Nearest(s.Min + position*(s.Max-s.Min))
}

// PositionOf is the inverse of At. It takes a value beyond the scale for the nearer end.
func (s Scale) PositionOf(value float64) float64 {
	value = min(max(value, s.Min), s.Max)
	if s.Log {
		return math.Log(value/s.Min) / math.Log(s.Max/s.Min)
	}
	return (value - s.Min) / (s.Max - s.Min)
}

// Nearest rounds a value to a whole number of steps, and keeps it on the scale.
func (s Scale) Nearest(value float64) float64 {
	const finest = 1e6 // Rounding to this drops the error of the multiplication, which would show in the digits.
	return min(max(math.Round(math.Round(value/s.Step)*s.Step*finest)/finest, s.Min), s.Max)
}

// Get returns the parameter's value as text that Set accepts.
func (p Parameter) Get(s Settings) string { return p.codec.Format(s) }

// Set parses text into s. On an *InputError, s is unchanged.
func (p Parameter) Set(s *Settings, text string) error {
	if reason := p.codec.Parse(s, text); reason != "" {
		return &InputError{p.Name, reason}
	}
	return nil
}

// AppliesTo reports whether a method uses the parameter.
func (p Parameter) AppliesTo(m Method) bool { return slices.Contains(p.methods, m) }

// Parameters lists those that the method uses.
func (m Method) Parameters() []Parameter {
	return slices.DeleteFunc(Parameters(), func(p Parameter) bool { return !p.AppliesTo(m) })
}

// ParameterNamed looks one up.
func ParameterNamed(name string) (Parameter, bool) {
	i := slices.IndexFunc(parameters, func(p Parameter) bool { return p.Name == name })
	if i < 0 {
		return Parameter{}, false
	}
	return parameters[i], true
}

// Parameters lists them all, in the order of the form.
func Parameters() []Parameter { return slices.Clone(parameters) }

var (
	byEngine    = []Method{Auto, Exact}
	recombining = []Method{MABE, MABE1F, MABE2F}
	evolving    = append([]Method{EA, MA}, recombining...)
	descending  = append([]Method{Tabu, MA}, recombining...)
	iterating   = slices.Concat(byEngine, []Method{Tabu}, evolving)
	everyMethod = append([]Method{BE}, iterating...)
)

var parameters = []Parameter{
	{
		Name: "beam", Label: "Beam", Help: "Partial boards kept while a part is solved again; more is slower, and more thorough.",
		methods: byEngine, Scale: Scale{100, 100_000, 100, true},
		codec: option.Whole(func(s *Settings) *int { return &s.Beam }, 1, 10_000_000),
	},
	{
		Name: "strip", Label: "Strip width", Help: "Columns to look ahead over; each takes four times as long.",
		methods: byEngine, Scale: Scale{Min: 4, Max: 10, Step: 1},
		codec: option.Whole(func(s *Settings) *int { return &s.Strip }, 4, 10),
	},
	{
		Name: "window", Label: "Window width", Help: "The widest part of the board that is solved again at once.",
		methods: byEngine, Scale: Scale{Min: 4, Max: 62, Step: 1},
		codec: option.Whole(func(s *Settings) *int { return &s.Window }, 4, 62),
	},
	{
		Name: "population", Label: "Population", Help: "Boards kept for breeding.",
		methods: evolving, Basic: true, Scale: Scale{2, 2000, 1, true},
		codec: option.Whole(func(s *Settings) *int { return &s.Population }, 2, 10_000),
	},
	{
		Name: "crossover", Label: "Crossover", Help: "Chance that a child is recombined (pX).",
		methods: evolving, Basic: true, Scale: Scale{Max: 1, Step: 0.01}, Live: true,
		codec: option.Decimal(func(s *Settings) *float64 { return &s.Crossover }, "a probability", 0, 1),
	},
	{
		Name: "mutation", Label: "Mutation", Help: "Chance that a board mutates; 0.632 is the paper's 1/n² a cell.",
		methods: evolving, Basic: true, Scale: Scale{Max: 1, Step: 0.01}, Live: true,
		codec: option.Decimal(func(s *Settings) *float64 { return &s.Mutation }, "a probability", 0, 1),
	},
	{
		Name: "tenure", Label: "Tabu tenure", Help: "Mean moves that a flipped cell rests, times the side n.",
		methods: descending, Basic: true, Scale: Scale{Max: 4, Step: 0.05}, Live: true,
		codec: option.Decimal(func(s *Settings) *float64 { return &s.Tenure }, "a number", 0, 20),
	},
	{
		Name: "moves", Label: "Tabu moves", Help: "Moves spent on each new board, times its cells n².",
		methods: descending, Basic: true, Scale: Scale{0.05, 20, 0.05, true}, Live: true,
		codec: option.Decimal(func(s *Settings) *float64 { return &s.Moves }, "a number", 0, 10_000),
	},
	{
		Name: "parents", Label: "Parents", Help: "Boards whose rows a child may use (k).",
		methods: recombining, Basic: true, Scale: Scale{Min: 2, Max: 16, Step: 1}, Live: true,
		codec: option.Whole(func(s *Settings) *int { return &s.Parents }, 2, 16),
	},
	{
		Name: "domain", Label: "Lines used", Help: "Rows; also columns; or all, with mirror images.",
		methods: recombining, Basic: true, Choices: option.Names(domains, option.Itself), Live: true,
		codec: option.Word(func(s *Settings) *Domain { return &s.Domain }, domains),
	},
	{
		Name: "restart", Label: "Restart after", Help: "Children without progress before a fresh population; 0 for never.",
		methods: recombining, Basic: true, Scale: Scale{Max: 20_000, Step: 250}, Live: true,
		codec: option.Whole(func(s *Settings) *int { return &s.Restart }, 0, 1_000_000_000),
	},
	{
		Name: "time", Label: "Time limit", Help: "As in 10s, 5m or 1h; none for no limit.",
		methods: everyMethod, Basic: true, Limit: true, codec: durationCodec,
	},
	{
		Name: "work", Label: "Work limit", Help: "States to spend, as in 40M, or none; it is the same effort for any method and machine.",
		methods: everyMethod, Basic: true, Limit: true, codec: workCodec,
	},
	{
		Name: "iterations", Label: "Iterations", Help: "Stop after so many children or steps; 0 for no limit.",
		methods: iterating, Limit: true,
		codec: option.Whole(func(s *Settings) *int64 { return &s.Iterations }, 0, 1e15),
	},
	{
		Name: "target", Label: "Stop at", Help: "A number of live cells, published or none.",
		methods: iterating, Limit: true, codec: targetCodec,
	},
	{
		Name: "seed", Label: "Seed", Help: "One thread, a seed and a limit of work or iterations repeat a run.",
		methods: everyMethod, Basic: true, Limit: true, codec: seedCodec,
	},
	{
		Name: "threads", Label: "Threads", Help: "Cores to use; 0 for all.",
		methods: iterating, Limit: true,
		codec: option.Whole(func(s *Settings) *int { return &s.Threads }, 0, 1024),
	},
	{
		Name: "memory", Label: "Memory", Help: "The most to use, as in 512MiB or 4GiB.",
		methods: []Method{Auto, Exact, BE}, Limit: true, codec: memoryCodec,
	},
}
