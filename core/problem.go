// Package core finds the densest still lifes of Conway's Game of Life. Describe
// a Problem, pick Settings, and call Solve.
package core

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"stilllife/core/internal/model"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// Problem asks for the best still life on a board surrounded by dead cells.
type Problem struct {
	Width    int           `json:"width"`
	Height   int           `json:"height"`
	Rule     life.Rule     `json:"rule,omitzero"`
	Symmetry life.Symmetry `json:"symmetry,omitempty"`
	Goal     Goal          `json:"goal,omitempty"`
	// Connected asks for one piece: exactly one island of live cells, joined at sides or corners.
	Connected bool `json:"connected,omitempty"`
	// Outline is nil, or keeps the live cells within a shape.
	Outline *outline.Outline `json:"outline,omitempty"`
	// Pins are zero, or have the board's size.
	Pins life.Pins `json:"pins,omitzero"`
	// Start is zero, or a board to search from. It need not be stable.
	Start life.Board `json:"start,omitzero"`
	// Tone has the board's size. Only the goal Picture reads it.
	Tone *tone.Map `json:"tone,omitempty"`
}

// InputError is a Problem or Settings that cannot be solved as given.
type InputError struct {
	// Field is "size", "method", a field of Problem in lower case, or a Parameter's Name.
	Field  string
	Reason string
}

func (e *InputError) Error() string { return e.Field + ": " + e.Reason }

// ParseSize reads "20" for a square or "30x20" for width by height.
func ParseSize(text string) (width, height int, err error) { return Problem{}.ParseSize(text) }

// ParseSize is the function of that name within the limit of p's goal. For a picture, or
// the outline of one or of a word, one number is the longer side, and the other keeps its proportions.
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
	if isPair {
		return width, height, nil
	}
	size := p.Outline.Fit(width)
	if p.Goal.Shaded() && p.Tone != nil {
		size = p.Tone.Source().Fit(width)
	}
	return size.X, size.Y, nil
}

// Size is the inverse of ParseSize.
func (p Problem) Size() string {
	if p.Width == p.Height {
		return strconv.Itoa(p.Width)
	}
	return fmt.Sprintf("%dx%d", p.Width, p.Height)
}

// Published returns the published optimum, or our correction of it if Corrected says so. It applies only to the densest square
// of Life without pins or symmetry. In one piece, the literature leaves some sizes open.
func (p Problem) Published() (int, bool) {
	least, most, ok := p.publishedRange()
	if !ok || least != most {
		return 0, false
	}
	return least, true
}

// publishedRange runs from the best board in the literature to its best bound.
func (p Problem) publishedRange() (least, most int, ok bool) {
	switch {
	case p.SupportedBy("the published table", FeatureStart, FeatureConnected) != nil:
		return 0, 0, false
	case p.Connected:
		return life.PublishedConnected(p.Width, p.Height)
	}
	optimum, ok := life.PublishedOptimum(p.Width, p.Height)
	return optimum, optimum, ok
}

// Validate returns an *InputError if no method could take the problem.
func (p Problem) Validate() error { return FlagWords.validate(p) }

func (v Vocabulary) validate(p Problem) error {
	size := image.Pt(p.Width, p.Height)
	switch {
	case !p.Goal.takes(p.Width, p.Height):
		return p.Goal.sizeError(p.Size())
	case p.Symmetry != "" && !slices.Contains(life.Symmetries(), p.Symmetry):
		return &InputError{"symmetry", notOneOf(p.Symmetry, life.Symmetries())}
	case p.Symmetry.NeedsSquare() && p.Width != p.Height:
		return &InputError{"symmetry", fmt.Sprintf("%s needs a square board, not %s", v.either(string(p.Symmetry), v.theSymmetry(p.Symmetry)), v.size(p))}
	case !p.Pins.IsZero() && p.Pins.Rect().Max != size:
		return &InputError{"pins", fmt.Sprintf("the grid is %dx%d, but the size is %s", p.Pins.Width(), p.Pins.Height(), p.Size())}
	case !p.Start.IsZero() && p.Start.Rect().Max != size:
		return &InputError{"start", fmt.Sprintf("the board is %dx%d, but the size is %s", p.Start.Width(), p.Start.Height(), p.Size())}
	}
	if err := p.Goal.validate(p); err != nil {
		return err
	}
	return p.validateOutline()
}

// Faults lists the cells for which a board of the problem's size is no answer to it:
// those that change, go against a pin or the outline, break the symmetry, or lie apart when one piece is asked for.
func (p Problem) Faults(board life.Board) []image.Point { return p.model().Check(board).Cells }

// model is the problem as the solvers and the check of a board take it.
func (p Problem) model() model.Problem {
	return model.Problem{
		Width: p.Width, Height: p.Height, Rule: p.Rule, Symmetry: p.Symmetry,
		Fewest: p.Goal == Fewest, Connected: p.Connected, Pins: p.AllPins(), Inside: p.Inside(), Start: p.Start,
	}
}
