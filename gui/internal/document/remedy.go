package document

import (
	"errors"
	"fmt"
	"image"
	"sort"

	"stilllife/core"
	"stilllife/core/life"
)

// A Remedy is one change that lets a refused problem run.
type Remedy struct {
	Label string
	Apply func()
}

// Obstacle says why the document cannot be run, if so, and what would mend that.
func (d *Document) Obstacle() ([]Remedy, error) {
	p, s := d.Draft().Solvable(), d.settings
	if p.Goal.Shaded() && p.Tone == nil {
		return nil, nil // That is no mistake. The photo is still to be chosen, or an exported picture has come without it.
	}
	err := core.PlainWords.Validate(p, s)
	refusal, refused := errors.AsType[*core.InputError](err)
	if !refused {
		return nil, err
	}
	remedies := d.remediesFor(refusal.Field, p, s)
	if core.Validate(p, core.Defaults(core.Auto)) == nil && s.Method != core.Auto && refusal.Field != "target" {
		remedies = append(remedies, Remedy{"Use " + core.PlainWords.Method(core.Auto), func() { d.SetMethod(core.Auto) }})
	}
	return remedies, err
}

func (d *Document) remediesFor(field string, p core.Problem, s core.Settings) []Remedy {
	resize := func(size image.Point) Remedy {
		return Remedy{fmt.Sprintf("Use %d × %d", size.X, size.Y), func() { d.Resize(size) }}
	}
	switch field {
	case "size", "memory":
		capped := func(side int) image.Point { return image.Pt(min(p.Width, side), min(p.Height, side)) }
		largest := sort.Search(max(p.Width, p.Height), func(below int) bool {
			size := capped(below + 1)
			return core.Validate(core.Problem{Width: size.X, Height: size.Y, Rule: p.Rule}, s) != nil
		})
		if largest > 0 {
			return []Remedy{resize(capped(largest))}
		}
	case "symmetry":
		drop := Remedy{"No symmetry", func() { d.EditProblem(func(p *core.Problem) { p.Symmetry = life.NoSymmetry }) }}
		if side := max(p.Width, p.Height); p.Symmetry.NeedsSquare() && p.Width != p.Height {
			return []Remedy{resize(image.Pt(side, side)), drop}
		}
		return []Remedy{drop}
	case "target":
		s.Target = core.TargetNone
		return []Remedy{{"Do not stop early", func() { d.SetSettings(s) }}}
	case "density":
		return []Remedy{{"Use the rule's density", func() { d.EditProblem(func(p *core.Problem) { *p = p.WithRule(p.Rule) }) }}}
	case "outline":
		return []Remedy{{"Free those cells", d.freeOutside}}
	}
	return nil
}

// freeOutside drops the pins outside the outline.
func (d *Document) freeOutside() {
	inside := d.Draft().Problem.Inside()
	var outside []image.Point
	for i := range inside.Width() * inside.Height() {
		if cell := image.Pt(i%inside.Width(), i/inside.Width()); !inside.At(cell.X, cell.Y) {
			outside = append(outside, cell)
		}
	}
	d.BeginStroke()
	d.Pin(outside, life.Free)
}

// CanJoin reports whether Join would change the problem.
func (d *Document) CanJoin() bool {
	p := d.Draft().Problem
	return d.search == nil && !p.Connected && p.Goal.Supports(core.FeatureConnected)
}

// Join asks for one piece, of a method that takes that.
func (d *Document) Join() {
	if !d.settings.Method.Supports(core.FeatureConnected) {
		d.SetMethod(core.Auto)
	}
	d.EditProblem(func(p *core.Problem) { p.Connected = true })
}
