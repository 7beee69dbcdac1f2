package solve

import (
	"cmp"
	"fmt"
	"image"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// problemForm edits the size, outline, rule, symmetry, goal, and whether the board is to be in one piece.
type problemForm struct {
	doc     *document.Document
	section *ui.Section
	// summary stands for the fields while they are folded away.
	summary                        *widget.Label
	size, symmetry, goal, onePiece *ui.Field
	rule                           *ruleForm
	outline                        *outlineForm
	picture                        *pictureForm
}

// symmetries are in the order of the menu, with each beside its twin.
var symmetries = []life.Symmetry{
	life.NoSymmetry, life.Mirror, life.Flip, life.Mirror2, life.Rotate180, life.Rotate90, life.Diagonal, life.Antidiagonal, life.Diagonal2, life.Full,
}

func newProblemForm(s *ui.Shell, doc *document.Document, help *ui.HelpBox, onChooseOutline, onOpenPhoto func()) *problemForm {
	f := &problemForm{
		doc: doc, summary: ui.OneLine(""),
		rule: newRuleForm(doc, help), outline: newOutlineForm(s, doc, help, onChooseOutline), picture: newPictureForm(s, doc, help, onOpenPhoto),
	}
	f.size = ui.TextField("Size", "A side, or width x height as in 30x20.", func(text string) error {
		width, height, err := doc.Draft().Problem.ParseSize(text)
		if err == nil {
			doc.Resize(image.Pt(width, height))
		}
		return err
	})
	f.size.Entry.Yields = func(shortcut fyne.Shortcut) bool {
		switch shortcut.(type) {
		case *fyne.ShortcutUndo, *fyne.ShortcutRedo: // a new size is a step of the document's
			return true
		}
		return meantForBoard(f.size.Entry, shortcut)
	}
	var symmetryTitles []string
	for _, s := range symmetries {
		symmetryTitles = append(symmetryTitles, core.PlainWords.Symmetry(s))
	}
	f.symmetry = ui.ChoiceField("Symmetry", "The board has to look the same when it is mirrored or turned in this way.", symmetries, symmetryTitles, func(s life.Symmetry) error {
		doc.EditProblem(func(p *core.Problem) { p.Symmetry = s })
		return nil
	})
	goals := []core.Goal{core.Most, core.Fewest, core.Picture}
	f.goal = ui.ChoiceField("Goal", "What makes one still life better than another.", goals, []string{"Most live cells", "Fewest live cells", "Match a picture"}, func(g core.Goal) error {
		if before := doc.Draft().Size(); doc.SetGoal(g) {
			after := doc.Draft().Size()
			s.Tell(fmt.Sprintf("The size has changed from %d × %d to %d × %d, since only a picture may be larger.", before.X, before.Y, after.X, after.Y))
		}
		return nil
	})
	f.onePiece = ui.SwitchField("One piece", "All live cells touch, at sides or corners.", func(text string) error {
		doc.EditProblem(func(p *core.Problem) { p.Connected = text == strconv.FormatBool(true) })
		return nil
	})
	help.Serve(f.size, f.symmetry, f.goal, f.onePiece)
	f.section = ui.NewSection("Problem", f.summary,
		ui.Column(f.size.Content, f.outline.content, f.rule.content, f.symmetry.Content, f.goal.Content, f.onePiece.Content, f.picture.content))
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

// meantForBoard picks the shortcuts that make no sense in a field for one short
// value: to copy nothing, or to paste a pattern.
func meantForBoard(e *ui.Entry, shortcut fyne.Shortcut) bool {
	switch s := shortcut.(type) {
	case *fyne.ShortcutCopy:
		return e.SelectedText() == ""
	case *fyne.ShortcutPaste:
		text := strings.TrimSpace(s.Clipboard.Content())
		p, err := pattern.Read(strings.NewReader(text))
		return strings.ContainsAny(text, "\r\n") || err == nil && !p.Board.IsZero()
	}
	return false
}

func (f *problemForm) onChange(change document.Change) {
	if change == document.Progressed {
		return
	}
	p, idle := f.doc.Draft().Problem, f.doc.Search() == nil
	size := p.Size()
	if p.Goal.Shaded() || p.Outline.Proportioned() {
		size = fmt.Sprintf("%dx%d", p.Width, p.Height) // one number would mean the longer side
	}
	follow(f.size, size, change, idle)
	follow(f.symmetry, string(cmp.Or(p.Symmetry, life.NoSymmetry)), change, idle)
	follow(f.goal, string(cmp.Or(p.Goal, core.Most)), change, idle)
	follow(f.onePiece, strconv.FormatBool(p.Connected), change, idle)
	ui.SetVisible(p.Goal.Supports(core.FeatureOutline), f.outline.content)
	ui.SetVisible(p.Goal.Supports(core.FeatureSymmetry) || len(p.Symmetry.Group()) > 1, f.symmetry.Content)
	ui.SetVisible(p.Goal.Supports(core.FeatureConnected) || p.Connected, f.onePiece.Content)
	if summary := document.Summary(f.doc.Draft().Solvable()); summary != f.summary.Text {
		f.summary.SetText(summary)
	}
}

// follow shows a value of the document. Only other work drops what the user has typed in vain.
func follow(field *ui.Field, value string, change document.Change, idle bool) {
	field.Enable(idle)
	if change == document.Replaced {
		field.Reset(value)
	} else {
		field.Set(value)
	}
}

// check unfolds the form if that is where the trouble lies.
func (f *problemForm) check() error {
	err := cmp.Or(ui.FirstInvalid(f.size, f.outline.word, f.rule.notation), f.picture.check())
	f.section.SetOpen(f.section.Open() || err != nil)
	return err
}
