package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/internal/option"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// problemFlags describe the problem to solve.
type problemFlags struct {
	size, symmetry, goal string
	pins, around, start  string // paths
}

// aroundMargin is the room left on each side of a pattern when no size is given.
const aroundMargin = 4

func (f *problemFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.size, "size", "20", "A side, or width x height as in 30x20")
	flags.StringVar(&f.symmetry, "symmetry", "none", option.Join(life.Symmetries(), "|"))
	flags.StringVar(&f.goal, "goal", "max", "max or min live cells")
	flags.StringVar(&f.pins, "pins", "", "A `file` with a grid of O (live), . (dead) and ? (free); it gives the size")
	flags.StringVar(&f.around, "around", "", "Pin the live cells of a pattern `file`, centred on the board")
}

func (p Program) problemOf(f problemFlags, sized bool) (problem core.Problem, err error) {
	problem = core.Problem{Symmetry: life.Symmetry(f.symmetry), Goal: core.Goal(f.goal)}
	if problem.Width, problem.Height, err = problem.ParseSize(f.size); err != nil {
		return problem, err
	}
	if err := p.readGrids(f, &problem, sized); err != nil {
		return problem, err
	}
	return problem, problem.Validate()
}

// readGrids adds the pins and the start. They give the size, unless the problem is sized.
func (p Program) readGrids(f problemFlags, problem *core.Problem, sized bool) (err error) {
	switch {
	case f.pins != "" && f.around != "":
		return badInput(errors.New("give --pins or --around, not both"))
	case f.pins != "":
		if problem.Pins, err = p.readPins(f.pins); err != nil {
			return badInput(err)
		}
		if !sized {
			problem.Width, problem.Height = problem.Pins.Width(), problem.Pins.Height()
		}
	case f.around != "":
		board, err := p.readCentred(f.around, problem, !sized, aroundMargin)
		if err != nil {
			return err
		}
		problem.Pins = life.PinLive(board)
	}
	if f.start != "" {
		problem.Start, err = p.readCentred(f.start, problem, !sized && problem.Pins.IsZero(), 0)
	}
	return err
}

// readCentred puts a pattern on the problem's board, which it first resizes to
// the pattern and a margin if asked to.
func (p Program) readCentred(path string, problem *core.Problem, resize bool, margin int) (life.Board, error) {
	read, err := p.readPattern(path)
	if err != nil {
		return life.Board{}, err
	}
	board := read.Board
	if read.Run != nil && read.Run.Result.Board.Width() <= problem.Width && read.Run.Result.Board.Height() <= problem.Height && !read.Run.Result.Board.IsZero() {
		board = read.Run.Result.Board // with its empty edges, so that it stays in place
	}
	if resize && !board.IsZero() {
		problem.Width, problem.Height = min(board.Width()+2*margin, core.MaxSide), min(board.Height()+2*margin, core.MaxSide)
	}
	if board.Width() > problem.Width || board.Height() > problem.Height {
		return board, badInput(fmt.Errorf("%s: the pattern is %dx%d, and does not fit the size %s", path, board.Width(), board.Height(), problem.Size()))
	}
	return board.Centred(problem.Width, problem.Height), nil
}

func (p Program) readPins(path string) (life.Pins, error) {
	if path == "-" {
		return pattern.ReadPins(p.Stdin)
	}
	return pattern.ReadPinsFile(path)
}

// readPattern takes - for the standard input, and passes the file's warnings on.
func (p Program) readPattern(path string) (read pattern.Pattern, err error) {
	if path == "-" {
		read, err = pattern.Read(p.Stdin)
	} else {
		read, err = pattern.ReadFile(path)
	}
	for _, warning := range read.Warnings {
		p.notef("warning: %s", warning)
	}
	return read, badInput(err)
}
