package solve

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// sidebar is the left column: the problem and the method, over the help and the controls of a run.
type sidebar struct {
	content fyne.CanvasObject
	problem *problemForm
	method  *methodForm
	runner  *Runner

	// room is the height for the forms, and fitted the method that the problem was last folded or unfolded for.
	room   float32
	fitted core.Method
	// byHand says that the user has folded or unfolded the problem since then.
	byHand bool
}

// sidebarWidth leaves room for the longest name of a method.
const sidebarWidth = 326

func newSidebar(s *ui.Shell, doc *document.Document, act Actions) *sidebar {
	help := ui.NewHelpBox()
	b := &sidebar{problem: newProblemForm(s, doc, help, act.ChooseOutline, act.OpenPhoto), method: newMethodForm(doc, help, act.Tune)}
	b.runner = newRunner(s, doc, help, func() error { return cmp.Or(b.problem.check(), b.method.check()) }, b.method.drawSeed)
	forms := ui.Column(b.problem.section.Content, widget.NewSeparator(), b.method.section.Content)
	b.content = ui.Measured(ui.Sidebar(forms, ui.AtLeast(sidebarWidth, 0, b.runner.content)), func(height float32) {
		b.room = height - b.runner.content.MinSize().Height
		b.makeRoom()
	})
	b.problem.section.OnToggled = func() { b.byHand = true }
	doc.Listen(func(document.Change) {
		if method := doc.Settings().Method; method != b.fitted {
			b.fitted, b.byHand = method, false
			b.makeRoom()
		}
	})
	return b
}

// makeRoom folds the problem if the method's parameters would otherwise lie out of sight, and unfolds it if they would not.
func (b *sidebar) makeRoom() {
	if b.byHand || b.room <= 0 {
		return
	}
	needed := b.problem.section.OpenHeight() + b.method.section.LineHeight() + b.method.tuning.MinSize().Height + b.method.tune.MinSize().Height
	hasParameters := b.method.tuning.MinSize().Height > 0
	b.problem.section.SetOpen(needed <= b.room || !hasParameters)
}
