package document

import (
	"image"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// SetGoal keeps any picture for when that is the goal again, and cuts the board down to the goal's limit.
func (d *Document) SetGoal(goal core.Goal) {
	if !d.Idle() {
		return
	}
	draft := d.Draft()
	if size := image.Pt(min(draft.Problem.Width, goal.MaxSide()), min(draft.Problem.Height, goal.MaxSide())); size != draft.Size() {
		draft = draft.resized(size)
	}
	draft.Problem.Goal = goal
	if draft.Run != 0 {
		draft = draft.edited()
	}
	if !goal.Supports(core.FeatureSymmetry) {
		draft.Problem.Symmetry = life.NoSymmetry
	}
	draft.Problem.Connected = draft.Problem.Connected && goal.Supports(core.FeatureConnected)
	if !goal.Supports(core.FeatureOutline) {
		draft.Problem.Outline = nil
	}
	if goal.Shaded() {
		d.SetMethod(core.Auto) // No other method takes pictures.
	}
	d.edit(Edited, draft)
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
