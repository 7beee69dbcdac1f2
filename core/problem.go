// Package core finds the densest still lifes of Conway's Game of Life. Describe
// a Problem, pick Settings, and call Solve.
package core

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stilllife/core/internal/model"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// The longest side of a board, and of one for the goal Picture.
const (
	MaxSide        = 500
	MaxPictureSide = 2000
)

// Goal says which still life is best. The empty string means Most.
type Goal string

// The goals.
const (
	Most    Goal = "max"
	Fewest  Goal = "min"
	Picture Goal = "picture" // the closest match to the problem's Tone
)

var goals = []Goal{Most, Fewest, Picture}

// MaxSide is the longest side of a board for the goal.
func (g Goal) MaxSide() int {
	if g == Picture {
		return MaxPictureSide
	}
	return MaxSide
}

// Problem asks for the best still life on a board surrounded by dead cells.
type Problem struct {
	Width    int           `json:"width"`
	Height   int           `json:"height"`
	Rule     life.Rule     `json:"rule,omitzero"`
	Symmetry life.Symmetry `json:"symmetry,omitempty"`
	Goal     Goal          `json:"goal,omitempty"`
	Pins     life.Pins     `json:"pins,omitzero"`  // zero, or of the board's size
	Start    life.Board    `json:"start,omitzero"` // zero, or a board to search from; it need not be stable
	Tone     *tone.Map     `json:"tone,omitempty"` // of the board's size; only the goal Picture reads it
}

// InputError is a Problem or Settings that cannot be solved as given.
type InputError struct {
	Field  string // "size", "rule", "symmetry", "goal", "pins", "start", "tone", "method" or a Parameter's Name
	Reason string
}

func (e *InputError) Error() string { return e.Field + ": " + e.Reason }

// ParseSize reads "20" for a square or "30x20" for width by height.
func ParseSize(text string) (width, height int, err error) { return Problem{}.ParseSize(text) }

// ParseSize is the function of that name within the limit of p's goal. For a
// picture, one number is the longer side, and the other keeps its proportions.
func (p Problem) ParseSize(text string) (width, height int, err error) {
	w, h, isPair := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	if !isPair {
		h = w
	}
	width, errW := strconv.Atoi(strings.TrimSpace(w))
	height, errH := strconv.Atoi(strings.TrimSpace(h))
	if errors.Join(errW, errH) != nil || !p.Goal.takes(width, height) {
		return 0, 0, p.Goal.sizeError(text)
	}
	if !isPair && p.Goal == Picture && p.Tone != nil {
		size := p.Tone.Source().Fit(width)
		return size.X, size.Y, nil
	}
	return width, height, nil
}

func (g Goal) takes(width, height int) bool {
	return min(width, height) >= 1 && max(width, height) <= g.MaxSide()
}

func (g Goal) sizeError(text string) error {
	return &InputError{"size", fmt.Sprintf("each side is a whole number from 1 to %d, as in 20 or 30x20, not %q", g.MaxSide(), text)}
}

// Size is the inverse of ParseSize.
func (p Problem) Size() string {
	if p.Width == p.Height {
		return strconv.Itoa(p.Width)
	}
	return fmt.Sprintf("%dx%d", p.Width, p.Height)
}

// Published returns the published optimum, which applies only to the densest
// square of Life without pins or symmetry.
func (p Problem) Published() (int, bool) {
	if !p.Rule.IsLife() || p.Goal == Fewest || p.Goal == Picture || p.symmetric() || p.Pins.Any() {
		return 0, false
	}
	return life.PublishedOptimum(p.Width, p.Height)
}

func (p Problem) symmetric() bool { return len(p.Symmetry.Group()) > 1 }

// Validate returns an *InputError if no method could take the problem.
func (p Problem) Validate() error {
	size := p.instance().Size()
	switch {
	case !p.Goal.takes(p.Width, p.Height):
		return p.Goal.sizeError(p.Size())
	case p.Symmetry != "" && !slices.Contains(life.Symmetries(), p.Symmetry):
		return &InputError{"symmetry", notOneOf(p.Symmetry, life.Symmetries())}
	case p.Symmetry.NeedsSquare() && p.Width != p.Height:
		return &InputError{"symmetry", fmt.Sprintf("%s needs a square board, not %s", p.Symmetry, p.Size())}
	case p.Goal != "" && !slices.Contains(goals, p.Goal):
		return &InputError{"goal", notOneOf(p.Goal, goals)}
	case !p.Pins.IsZero() && p.Pins.Rect().Max != size:
		return &InputError{"pins", fmt.Sprintf("the grid is %dx%d, but the size is %s", p.Pins.Width(), p.Pins.Height(), p.Size())}
	case !p.Start.IsZero() && p.Start.Rect().Max != size:
		return &InputError{"start", fmt.Sprintf("the board is %dx%d, but the size is %s", p.Start.Width(), p.Start.Height(), p.Size())}
	case p.Goal == Picture:
		return p.validatePicture()
	}
	return nil
}

func (p Problem) instance() model.Problem {
	return model.Problem{
		Width: p.Width, Height: p.Height, Rule: p.Rule, Symmetry: p.Symmetry,
		Fewest: p.Goal == Fewest, Pins: p.Pins, Start: p.Start,
	}
}
