package files

import (
	"cmp"
	"fmt"
	"strings"

	"stilllife/core/pattern"
)

// place shows a pattern, and says what was read.
func (f *Files) place(p pattern.Pattern, source string) error {
	const margin = 4
	advice := "The Edit menu can pin its cells"
	if pins, reading := p.Marked(margin); !pins.IsZero() {
		p.Pins, advice = pins, cmp.Or(reading, "Its cells are pinned")
	}
	if size := f.doc.Draft().Size(); p.Format == pattern.Model {
		advice = fmt.Sprintf("It is read at this board's size, %d × %d, which has to be that of the claim", size.X, size.Y)
		p.Rule = f.doc.Draft().Problem.Rule
	}
	if err := f.doc.Place(p); err != nil {
		return err
	}
	f.shell.Tell(fmt.Sprintf("Read %s (%s, %d live). %s.", cmp.Or(p.Name, source), p.Format, p.Board.Population(), advice))
	if p.Format == pattern.Pixels {
		p.Warnings = append(p.Warnings, "to match it as a photo instead, choose the goal “Match a picture”")
	}
	if !p.Torus.IsZero() {
		p.Warnings = append(p.Warnings, p.TorusWarning())
	}
	if len(p.Warnings) > 0 {
		f.shell.Warn(strings.Join(p.Warnings, "; "))
	}
	return nil
}

func (f *Files) Paste() { f.WhenIdle("paste the pattern", f.paste) }

func (f *Files) paste() {
	p, err := pattern.ReadSized(strings.NewReader(f.shell.App.Clipboard().Content()), f.doc.Draft().Size())
	if err == nil {
		err = f.place(p, "the clipboard")
	}
	if err != nil {
		f.shell.Fail("Cannot paste", err)
	}
}

func (f *Files) Copy(format pattern.Format) {
	s := f.doc.Subject()
	text, err := pattern.Encode(pattern.Pattern{Board: s.Board, Rule: s.Rule, Pins: s.Pins.Within(s.Inside), Name: s.Name, Comments: s.Comments}, format)
	if err != nil {
		f.shell.Fail("Cannot copy", err)
		return
	}
	f.shell.App.Clipboard().SetContent(text)
	f.shell.Tell(fmt.Sprintf("Copied the board as %s.", format))
	if warning := pattern.HistoryWarning(s.Rule); format == pattern.History && warning != "" {
		f.shell.Warn(warning)
	}
}
