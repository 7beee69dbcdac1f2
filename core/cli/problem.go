package cli

import (
	"image"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/internal/option"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// problemFlags describe the problem to solve.
type problemFlags struct {
	size, rule, symmetry, goal string
	pins, around, start, saved string // paths
	shape                      outlineFlags
	connected                  bool
}

const ruleHelp = "As in B36/S23, B3/S2-i34q or HighLife"

const connectedHelp = "Ask for one piece: exactly one island of live cells, joined at sides or corners"

// ruleOr is the rule that a flag names, if it names one.
func ruleOr(flag string, other life.Rule) (life.Rule, error) {
	if flag == "" {
		return other, nil
	}
	return core.ParseRule(flag)
}

// aroundMargin is the room left on each side of a pattern when no size is given.
const aroundMargin = 4

func (f *problemFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.size, "size", "20", "A side, or width x height as in 30x20")
	flags.StringVar(&f.rule, "rule", "", ruleHelp+" (default: that of the files, or else Life)")
	flags.StringVar(&f.symmetry, "symmetry", "none", option.Join(life.Symmetries(), ", "))
	flags.StringVar(&f.goal, "goal", "max", "max or min live cells")
	flags.BoolVar(&f.connected, "connected", false, connectedHelp)
	f.shape.addTo(flags)
	flags.StringVar(&f.pins, "pins", "", "A file with a grid of O (live), . (dead) and ? (free); it gives the size")
	flags.StringVar(&f.around, "around", "", "Pin the live cells of a pattern, centred on the board")
	offer(flags, "symmetry", life.Symmetries())
	offer(flags, "goal", []core.Goal{core.Most, core.Fewest})
}

func (p Program) problemOf(f problemFlags, flags *pflag.FlagSet) (problem core.Problem, err error) {
	sized := flags.Changed("size")
	problem = core.Problem{Goal: core.Goal(strings.ToLower(f.goal)), Connected: f.connected}
	if problem.Outline, err = f.shape.read(fontOf(flags)); err != nil {
		return problem, badInput(err)
	}
	if !sized && problem.Outline.Proportioned() {
		f.size = strconv.Itoa(problem.Outline.Legible(core.MaxSide))
	}
	if problem.Width, problem.Height, err = problem.ParseSize(f.size); err != nil {
		return problem, err
	}
	if err := p.readGrids(f, &problem, sized); err != nil {
		return problem, err
	}
	if problem.Symmetry, err = core.ParseSymmetry(f.symmetry, problem.Width, problem.Height); err != nil {
		return problem, err
	}
	if err = problem.Validate(); err == nil {
		p.noteAddedPins(problem, f.around != "")
		p.noteDoubts(problem.Outline)
		for _, note := range problem.OutlineNotes() {
			p.notef("note: %s", note)
		}
	}
	return problem, err
}

// noteAddedPins also looks for a size at which a centred pattern would lie on the axes.
func (p Program) noteAddedPins(problem core.Problem, centred bool) {
	added := problem.AddedPins()
	if added == 0 {
		return
	}
	hint, marked := "", problem.Pins
	if centred {
		marked, _ = pattern.Pattern{Pins: problem.Pins}.Around()
	}
	for _, more := range []image.Point{{0, 1}, {1, 0}, {1, 1}} {
		other := problem
		other.Width, other.Height = other.Width+more.X, other.Height+more.Y
		other.Pins = marked.Centred(other.Width, other.Height)
		if centred && other.Validate() == nil && other.AddedPins() == 0 {
			hint = "; the size " + other.Size() + " would not"
		}
	}
	p.notef("note: the symmetry %s adds %s%s", problem.Symmetry, english.Plural(added, "pin", ""), hint)
}
