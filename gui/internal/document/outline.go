package document

import (
	"stilllife/core"
	"stilllife/core/outline"
)

// SetOutline gives a word or a picture a board of its own proportions, on which it is clear; and a shape
// that follows one a square again. Pins keep the board as it is.
func (d *Document) SetOutline(o *outline.Outline) {
	if !d.Idle() {
		return
	}
	draft, step := d.Draft(), noGesture
	old := draft.Problem.Outline
	draft.Problem.Outline = o
	if draft.Run != 0 {
		draft = Draft{Problem: draft.Problem} // The ghost of a board would hide the new shape.
	}
	if (o.Proportioned() || old.Proportioned()) && !draft.Problem.Pins.Any() && draft.Drawing() {
		draft = draft.resized(o.Fit(o.Legible(core.MaxSide)))
	}
	if o.Text() != "" && old.Text() != "" {
		step = typing
	}
	d.history.change(step, draft)
	d.tell(Edited)
}

// SetOutlinePart takes another part of the outline's picture.
func (d *Document) SetOutlinePart(part outline.Part) error {
	o, err := d.Draft().Problem.Outline.WithPart(part)
	if err == nil {
		d.SetOutline(o.Trimmed())
	}
	return err
}
