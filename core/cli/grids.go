package cli

import (
	"errors"
	"fmt"
	"image"
	"io"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// readGrids adds the pins, the start and the rule. They give the size, unless the problem is sized.
func (p Program) readGrids(f problemFlags, problem *core.Problem, sized bool) (err error) {
	switch {
	case f.pins != "" && f.around != "":
		return badInput(errors.New("give --pins or --around, not both"))
	case f.pins != "":
		if problem.Pins, err = p.readPins(f, problem); err != nil {
			return err
		}
		if !sized {
			problem.Width, problem.Height = problem.Pins.Width(), problem.Pins.Height()
		}
	case f.around != "":
		if err := p.readAround(f, problem, !sized); err != nil {
			return err
		}
	}
	if f.start != "" {
		if problem.Start, err = p.readStart(f, problem, !sized && problem.Pins.IsZero()); err != nil {
			return err
		}
	}
	problem.Rule, err = ruleOr(f.rule, problem.Rule)
	return err
}

// readToSearch refuses a pattern on a torus, unless a flag overrules its rule.
func (p Program) readToSearch(f problemFlags, path string, read func(io.Reader) (pattern.Pattern, error)) (pattern.Pattern, error) {
	content, err := p.readPattern(path, read)
	if err == nil && !content.Torus.IsZero() && f.rule == "" {
		err = badInput(fmt.Errorf("%s is on the torus %s, and only the open plane is searched; to search there, give --rule %s", path, content.Torus, content.Rule))
	}
	return content, err
}

// readAround centres a pattern's pins on the board, which it first resizes to them and a margin if asked to.
func (p Program) readAround(f problemFlags, problem *core.Problem, resize bool) error {
	path := f.around
	read, err := p.readToSearch(f, path, readerFor(givenSize(*problem, resize)))
	if err != nil {
		return err
	}
	read.Board, problem.Rule = inPlace(read, *problem), read.Rule
	pins, reading := read.Around()
	if reading != "" {
		p.notef("note: %s", reading)
	}
	err = makeRoom(problem, path, pins.Rect().Max, resize, aroundMargin)
	problem.Pins = pins.Centred(problem.Width, problem.Height)
	return err
}

func (p Program) readStart(f problemFlags, problem *core.Problem, resize bool) (life.Board, error) {
	path := f.start
	read, err := p.readToSearch(f, path, readerFor(givenSize(*problem, resize)))
	if err != nil {
		return life.Board{}, err
	}
	if problem.Rule.IsLife() {
		problem.Rule = read.Rule
	} else if !read.Rule.IsLife() && read.Rule != problem.Rule {
		p.notef("note: the rule of %s, %s, gives way to that of the pins, %s", path, read.Rule, problem.Rule)
	}
	board := inPlace(read, *problem)
	err = makeRoom(problem, path, board.Rect().Max, resize, 0)
	return board.Centred(problem.Width, problem.Height), err
}

// givenSize is zero if the size is yet to come from a file.
func givenSize(problem core.Problem, resize bool) image.Point {
	if resize {
		return image.Point{}
	}
	return image.Pt(problem.Width, problem.Height)
}

// inPlace keeps the empty edges of a model, and of a run's board if they fit.
func inPlace(read pattern.Pattern, problem core.Problem) life.Board {
	if pins, _ := read.Within(); read.Format == pattern.Model {
		return pins.Emptiest()
	}
	if read.Run != nil {
		if board := read.Run.Result.Board; !board.IsZero() && board.Width() <= problem.Width && board.Height() <= problem.Height {
			return board
		}
	}
	return read.Board
}

func makeRoom(problem *core.Problem, path string, size image.Point, resize bool, margin int) error {
	if resize && size.X > 0 {
		problem.Width, problem.Height = min(size.X+2*margin, core.MaxSide), min(size.Y+2*margin, core.MaxSide)
	}
	if size.X > problem.Width || size.Y > problem.Height {
		return badInput(fmt.Errorf("%s: the pattern is %dx%d, and does not fit the size %s", path, size.X, size.Y, problem.Size()))
	}
	return nil
}

func (p Program) readPins(f problemFlags, problem *core.Problem) (life.Pins, error) {
	read, err := p.readToSearch(f, f.pins, pattern.ReadWithin)
	problem.Rule = read.Rule
	if _, reading := read.Within(); reading != "" {
		p.notef("note: %s", reading)
	}
	return read.Pins, err
}
