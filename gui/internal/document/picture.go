package document

import (
	"image"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// SetGoal sets aside what the new goal cannot have, and brings back what an earlier one has set aside: the picture,
// or the outline, the symmetry and One piece. It cuts the board down to the goal's limit, and reports whether it had to.
func (d *Document) SetGoal(goal core.Goal) (cut bool) {
	if !d.Idle() {
		return false
	}
	draft := d.Draft()
	switch wasShaded := draft.Problem.Goal.Shaded(); {
	case goal.Shaded() && !wasShaded:
		before := draft.Problem
		d.shelved = &before
		draft.Problem.Outline, draft.Problem.Symmetry, draft.Problem.Connected = nil, life.NoSymmetry, false
		d.SetMethod(core.Auto) // No other method takes pictures.
	case wasShaded && !goal.Shaded() && d.shelved != nil:
		draft, d.shelved = draft.unshelved(*d.shelved), nil
	}
	size := image.Pt(min(draft.Problem.Width, goal.MaxSide()), min(draft.Problem.Height, goal.MaxSide()))
	if cut = size != draft.Size(); cut {
		draft = draft.resized(size)
	}
	draft.Problem.Goal = goal
	if draft.Run != 0 {
		draft = draft.edited()
	}
	d.edit(Edited, draft)
	return cut
}

// unshelved takes the outline, the symmetry and One piece of an earlier problem. The first two were
// chosen for that problem's size, so they bring it back too, unless that would move pins.
func (d Draft) unshelved(earlier core.Problem) Draft {
	shaped := earlier.Outline != nil || len(earlier.Symmetry.Group()) > 1
	if size := image.Pt(earlier.Width, earlier.Height); shaped && size != d.Size() && !d.Problem.Pins.Any() {
		d = Draft{Problem: d.Problem}.resized(size)
	}
	d.Problem.Outline, d.Problem.Symmetry, d.Problem.Connected = earlier.Outline, earlier.Symmetry, earlier.Connected
	return d
}

// SetSource matches another picture, at the longer side of the last one. Pins keep the board as it is.
func (d *Document) SetSource(source *tone.Source) {
	if !d.Idle() {
		return
	}
	old, settings, step := d.Draft().Problem, tone.Defaults(), noGesture
	if source.Text() != "" && old.Tone != nil && old.Tone.Source().Text() != "" {
		settings, step = old.Tone.Settings(), typing
	}
	p := core.PictureProblem(source, settings)
	p.Rule = old.Rule
	if step != typing {
		p = p.WithRule(old.Rule)
	}
	switch {
	case old.Goal.Shaded() && old.Pins.Any():
		p.Width, p.Height, p.Pins = old.Width, old.Height, old.Pins
	case old.Goal.Shaded() && old.Tone != nil:
		size := source.Fit(max(old.Width, old.Height))
		p.Width, p.Height = size.X, size.Y
	}
	d.photoColours = false // Each photo is shown only if that is asked for.
	d.SetMethod(core.Auto)
	d.history.change(step, draftOf(p))
	d.tell(Edited)
}

// SetToneOption does nothing while there is no picture.
func (d *Document) SetToneOption(o tone.Option, text string) error {
	m := d.Draft().Problem.Tone
	if m == nil {
		return nil
	}
	settings := m.Settings()
	if err := o.Set(&settings, text); err != nil {
		return &core.InputError{Field: o.Name, Reason: strings.TrimPrefix(err.Error(), o.Name+": ")}
	}
	d.SetTone(settings)
	return nil
}

// SetTone needs a picture, and valid settings.
func (d *Document) SetTone(settings tone.Settings) {
	if draft := d.Draft(); settings != draft.Problem.Tone.Settings() && d.Idle() {
		draft.Problem.Tone = draft.Problem.Tone.Source().Map(draft.Size(), settings)
		d.history.change(toning, draft.edited())
		d.tell(Edited)
	}
}

// HasPhoto reports whether a photo is being matched, which has colours to give.
func (d *Document) HasPhoto() bool {
	p := d.Draft().Problem
	return p.Goal.Shaded() && p.Tone != nil && p.Tone.Source().Text() == ""
}

// PhotoColours reports whether the picture is shown, and by default exported, in the colours of its photo.
func (d *Document) PhotoColours() bool { return d.photoColours && d.HasPhoto() }

func (d *Document) SetPhotoColours(on bool) {
	d.photoColours = on
	d.tell(Recoloured)
}
