package document

import (
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// Font is the path of the user's own, or empty.
func (d *Document) Font() string { return d.font }

// SetFont sets any word or text on show again.
func (d *Document) SetFont(path string) (err error) {
	old, p := d.font, d.Draft().Problem
	d.font = path
	switch {
	case p.Outline.Text() != "":
		err = d.SetWord(p.Outline.Text())
	case p.Goal.Shaded() && p.Tone != nil && p.Tone.Source().Text() != "":
		err = d.SetText(p.Tone.Source().Text())
	default:
		_, err = tone.FromTextIn("a", path) // to hear of a file that is no font now, and not at the first letter
	}
	if err != nil {
		d.font = old
	}
	return err
}

// SetWord makes the letters of a text the outline.
func (d *Document) SetWord(text string) error {
	source, err := tone.FromTextIn(text, d.font)
	if err != nil {
		return err
	}
	word, err := outline.FromSource(source)
	if err == nil {
		d.SetOutline(word)
	}
	return err
}

// SetText makes a text the picture to match.
func (d *Document) SetText(text string) error {
	source, err := tone.FromTextIn(text, d.font)
	if err == nil {
		d.SetSource(source)
	}
	return err
}
