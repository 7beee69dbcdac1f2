package solve

import (
	"fmt"
	"image"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// outlineForm chooses the shape to fill, and says which parts of it will stay empty.
type outlineForm struct {
	doc                     *document.Document
	content                 fyne.CanvasObject
	shape, word, font, part *ui.Field
	help                    *ui.HelpBox
	noted                   notedProblem
}

// A notedProblem is all that the notes depend on. They take too long to work out at every change.
type notedProblem struct {
	outline   *outline.Outline
	size      image.Point
	rule      life.Rule
	symmetry  life.Symmetry
	connected bool
}

const firstWord = "LIFE"

func newOutlineForm(s *ui.Shell, doc *document.Document, help *ui.HelpBox, onChoosePicture func()) *outlineForm {
	f := &outlineForm{doc: doc, help: help}
	shapes := append(outline.Shapes(), outline.Word, outline.Picture)
	f.shape = ui.ChoiceField("Outline", "The shape to fill. The cells outside it stay dead.", shapes, []string{"Rectangle", "Disc", "Diamond", "Heart", "A word", "A picture…"}, func(shape outline.Shape) error {
		switch shape {
		case outline.Word:
			return doc.SetWord(firstWord)
		case outline.Picture:
			f.shape.Reset(string(doc.Draft().Problem.Outline.Shape())) // until one has been read
			onChoosePicture()
		default:
			doc.SetOutline(outline.Of(shape))
		}
		return nil
	})
	f.word = ui.LinesField("Word", "", doc.SetWord)
	f.font = chooser.FontField(s, doc.SetFont)
	var partTitles []string
	for _, part := range outline.Parts() {
		partTitles = append(partTitles, partTitle(part))
	}
	f.part = ui.ChoiceField("Fill", "The part of the picture that becomes the outline.", outline.Parts(), partTitles, doc.SetOutlinePart)
	f.content = ui.Column(f.shape.Content, f.word.Content, f.font.Content, f.part.Content)
	help.Serve(f.shape, f.word, f.font, f.part)
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

// doubtWords names the way out as the form does.
func doubtWords(o *outline.Outline) []string {
	switch doubt, better := o.Doubt(); {
	case better != "":
		return []string{fmt.Sprintf("%s; under Fill, choose “%s”", doubt, partTitle(better))}
	case doubt != "":
		return []string{doubt + "; a picture of a shape on a plain or transparent ground works best"}
	}
	return nil
}

func partTitle(part outline.Part) string { return ui.Titles([]string{part.Title()})[0] }

func (f *outlineForm) onChange(change document.Change) {
	if change == document.Progressed {
		return
	}
	draft, idle := f.doc.Draft(), f.doc.Search() == nil
	p := draft.Problem
	follow(f.shape, string(p.Outline.Shape()), change, idle)
	follow(f.word, p.Outline.Text(), change, idle)
	follow(f.font, f.doc.Font(), change, idle)
	follow(f.part, string(p.Outline.Part()), change, idle)
	ui.SetVisible(p.Outline.Shape() == outline.Word, f.word.Content, f.font.Content)
	ui.SetVisible(p.Outline.Part() != "", f.part.Content)
	if now := (notedProblem{p.Outline, draft.Size(), p.Rule, p.Symmetry, p.Connected}); now != f.noted {
		f.noted, p.Pins = now, life.Pins{}
		notes := append(doubtWords(p.Outline), p.OutlineNotes()...)
		for i, note := range notes {
			notes[i] = ui.Sentence(note)
		}
		f.help.SetNotice(strings.Join(notes, " "))
	}
}
