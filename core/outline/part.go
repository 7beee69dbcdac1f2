package outline

import (
	"errors"
	"fmt"
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// A Part is what an outline takes of a picture.
type Part string

// The Figure is what is opaque, or else all that differs from the ground, in colour too. Enclosed adds what that surrounds.
const (
	Dark     Part = "dark"
	Light    Part = "light"
	Figure   Part = "figure"
	Enclosed Part = "enclosed"
)

// Parts lists them all.
func Parts() []Part { return []Part{Dark, Light, Figure, Enclosed} }

// Title names a part within a sentence.
func (p Part) Title() string {
	return map[Part]string{Dark: "the dark part", Light: "the light part", Figure: "the figure", Enclosed: "the figure, filled"}[p]
}

// FromSource is the letters of a text without their margin, or the dark part of a picture. Where the dark part would
// miss the shape, it is the figure: of a picture with transparency, or in colours or faint greys on a plain ground.
func FromSource(source *tone.Source) (*Outline, error) {
	t := newTracing(source)
	if source.Text() == "" {
		return t.outline(t.usual())
	}
	letters := t.masks[Dark]().Trim()
	if letters.IsZero() {
		return nil, errors.New("the text has nothing to fill")
	}
	return &Outline{shape: Word, mask: letters, text: source.Text()}, nil
}

// FromPart is a given part of a picture.
func FromPart(source *tone.Source, part Part) (*Outline, error) {
	return newTracing(source).outline(part)
}

// Likeliest is the part of a picture that is most likely meant, without any empty margin.
func Likeliest(source *tone.Source) (*Outline, error) {
	t := newTracing(source)
	o, err := t.outline(t.likeliest())
	return o.Trimmed(), err
}

func (t *tracing) outline(part Part) (*Outline, error) {
	if t.masks[part] == nil {
		return nil, fmt.Errorf("a picture has no part %q", part)
	}
	mask := t.masks[part]()
	switch {
	case mask.Population() > 0:
		return &Outline{shape: Picture, mask: mask, tracing: t, part: part}, nil
	case part == Dark || part == Light:
		return nil, fmt.Errorf("the picture has no %s part to fill", part)
	}
	return nil, errors.New("nothing in the picture stands out from its ground")
}

// Part is empty unless the outline still has its picture, which one from JSON has not.
func (o *Outline) Part() Part {
	if o == nil {
		return ""
	}
	return o.part
}

// WithPart takes another part of the same picture, turned as this one is, with its margin.
func (o *Outline) WithPart(part Part) (*Outline, error) {
	if o.Part() == "" {
		return nil, errors.New("the outline does not keep its picture; open that again")
	}
	other, err := o.tracing.outline(part)
	return other.Orient(o.view), err
}

// Trimmed returns the outline without any empty margin, in which there may be dust.
func (o *Outline) Trimmed() *Outline {
	if !o.Proportioned() {
		return o
	}
	const dust = 1000 // A speck is under a thousandth of the largest part.
	var box image.Rectangle
	parts := grid.IslandsBySize(o.mask.Rect(), o.mask.At)
	for _, part := range parts {
		if dust*len(part) >= len(parts[0]) {
			box = box.Union(grid.Box(part))
		}
	}
	trimmed := o.Orient(life.Upright)
	trimmed.mask = o.mask.Crop(box)
	return trimmed
}

// Doubt says how the outline of a picture looks mistaken, and else is empty. So is better, if no other part would do.
func (o *Outline) Doubt() (doubt string, better Part) {
	if o.Part() == "" {
		return "", ""
	}
	if doubt = o.tracing.flawOf(o.part); doubt == "" {
		return "", ""
	}
	for _, part := range append([]Part{o.tracing.likeliest()}, Parts()...) {
		if better == "" && o.tracing.masks[part]().Population() > 0 && o.tracing.flawOf(part) == "" {
			better = part
		}
	}
	return o.part.Title() + " " + doubt, better
}

func areaOf(r image.Rectangle) int { return r.Dx() * r.Dy() }
