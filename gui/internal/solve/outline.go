package solve

import (
	"image"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// outlineForm chooses the shape to fill, and says which parts of it will stay empty.
type outlineForm struct {
	doc         *document.Document
	content     fyne.CanvasObject
	shape, word *ui.Field
	notes       *ui.Hint
	noted       notedProblem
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

func newOutlineForm(doc *document.Document, onChoosePicture func()) *outlineForm {
	f := &outlineForm{doc: doc, notes: ui.NewHint("")}
	shapes := append(outline.Shapes(), outline.Word, outline.Picture)
	f.shape = ui.ChoiceField("Outline", "", shapes, []string{"Rectangle", "Disc", "Diamond", "Heart", "A word", "A picture…"}, func(shape outline.Shape) error {
		switch shape {
		case outline.Word:
			return f.setWord(firstWord)
		case outline.Picture:
			f.shape.Reset(string(doc.Draft().Problem.Outline.Shape())) // until one has been read
			onChoosePicture()
		default:
			doc.SetOutline(outline.Of(shape))
		}
		return nil
	})
	f.word = ui.LinesField("Word", "", f.setWord)
	f.content = ui.Column(f.shape.Content, f.word.Content, f.notes.RichText)
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

func (f *outlineForm) setWord(text string) error {
	source, err := tone.FromText(text)
	if err != nil {
		return err
	}
	word, err := outline.FromSource(source)
	if err == nil {
		f.doc.SetOutline(word)
	}
	return err
}

func (f *outlineForm) onChange(change document.Change) {
	if change == document.Progressed {
		return
	}
	draft, idle := f.doc.Draft(), f.doc.Search() == nil
	p := draft.Problem
	follow(f.shape, string(p.Outline.Shape()), change, idle)
	follow(f.word, p.Outline.Text(), change, idle)
	ui.SetVisible(p.Outline.Shape() == outline.Word, f.word.Content)
	if now := (notedProblem{p.Outline, draft.Size(), p.Rule, p.Symmetry, p.Connected}); now != f.noted {
		f.noted, p.Pins = now, life.Pins{}
		notes := p.OutlineNotes()
		for i, note := range notes {
			notes[i] = ui.Sentence(note)
		}
		f.notes.SetHelp(strings.Join(notes, " "))
	}
}
