// Package core finds the densest still lifes of Conway's Game of Life. Describe
// a Problem, pick Settings, and call Solve.
package core

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stilllife/core/internal/search"
	"stilllife/core/life"
)

// MaxSide is the longest side of a board.
const MaxSide = 500

// Goal says which still life is best. The empty string means Most.
type Goal string

// The two goals.
const (
	Most   Goal = "max"
	Fewest Goal = "min"
)

// Problem asks for the best still life on a board surrounded by dead cells.
type Problem struct {
	Width    int           `json:"width"`
	Height   int           `json:"height"`
	Symmetry life.Symmetry `json:"symmetry,omitempty"`
	Goal     Goal          `json:"goal,omitempty"`
	Pins     life.Pins     `json:"pins,omitzero"`  // zero, or of the board's size
	Start    life.Board    `json:"start,omitzero"` // zero, or a board to search from; it need not be stable
}

// InputError is a Problem or Settings that cannot be solved as given.
type InputError struct {
	Field  string // "size", "symmetry", "goal", "pins", "start", "method" or a Parameter's Name
	Reason string
}

func (e *InputError) Error() string { return e.Field + ": " + e.Reason }

// ParseSize reads "20" for a square or "30x20" for width by height.
func ParseSize(text string) (width, height int, err error) {
	w, h, isPair := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	if !isPair {
		h = w
	}
	width, errW := strconv.Atoi(strings.TrimSpace(w))
	height, errH := strconv.Atoi(strings.TrimSpace(h))
	if errors.Join(errW, errH) != nil || !validSize(width, height) {
		return 0, 0, sizeError(text)
	}
	return width, height, nil
}

func validSize(width, height int) bool {
	return min(width, height) >= 1 && max(width, height) <= MaxSide
}

func sizeError(text string) error {
	return &InputError{"size", fmt.Sprintf("each side is a whole number from 1 to %d, as in 20 or 30x20, not %q", MaxSide, text)}
}

// Size is the inverse of ParseSize.
func (p Problem) Size() string {
	if p.Width == p.Height {
		return strconv.Itoa(p.Width)
	}
	return fmt.Sprintf("%dx%d", p.Width, p.Height)
}

// Published returns the published optimum, which applies only to the densest
// square without pins or symmetry.
func (p Problem) Published() (int, bool) {
	if p.Goal == Fewest || p.symmetric() || p.Pins.Any() {
		return 0, false
	}
	return life.PublishedOptimum(p.Width, p.Height)
}

func (p Problem) symmetric() bool { return len(p.Symmetry.Group()) > 1 }

// Validate returns an *InputError if no method could take the problem.
func (p Problem) Validate() error {
	size := p.instance().Size()
	switch {
	case !validSize(p.Width, p.Height):
		return sizeError(p.Size())
	case p.Symmetry != "" && !slices.Contains(life.Symmetries(), p.Symmetry):
		return &InputError{"symmetry", notOneOf(p.Symmetry, life.Symmetries())}
	case p.Symmetry.NeedsSquare() && p.Width != p.Height:
		return &InputError{"symmetry", fmt.Sprintf("%s needs a square board, not %s", p.Symmetry, p.Size())}
	case p.Goal != "" && p.Goal != Most && p.Goal != Fewest:
		return &InputError{"goal", notOneOf(p.Goal, []Goal{Most, Fewest})}
	case !p.Pins.IsZero() && p.Pins.Rect().Max != size:
		return &InputError{"pins", fmt.Sprintf("the grid is %dx%d, but the size is %s", p.Pins.Width(), p.Pins.Height(), p.Size())}
	case !p.Start.IsZero() && p.Start.Rect().Max != size:
		return &InputError{"start", fmt.Sprintf("the board is %dx%d, but the size is %s", p.Start.Width(), p.Start.Height(), p.Size())}
	}
	return nil
}

func (p Problem) instance() search.Instance {
	return search.Instance{
		Width: p.Width, Height: p.Height, Symmetry: p.Symmetry,
		Fewest: p.Goal == Fewest, Pins: p.Pins, Start: p.Start,
	}
}
