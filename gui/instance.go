package gui

import (
	"cmp"
	"image"

	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/life"
)

// instanceForm edits the size, symmetry and goal.
type instanceForm struct {
	content              fyne.CanvasObject
	size, symmetry, goal *field
	typing               bool // the size field is the source of the change under way
}

var symmetryTitles = []string{"None", "Left-right", "Both axes", "Half turn", "Quarter turn", "Diagonal", "Both diagonals", "All eight"}

func newInstanceForm(t *solveTab) *instanceForm {
	f := &instanceForm{}
	f.size = textField("Size", "A side, or width x height as in 30x20.", func(text string) error {
		width, height, err := core.ParseSize(text)
		if err == nil {
			f.typing = true
			t.doc.resize(image.Pt(width, height))
			t.edited()
			f.typing = false
		}
		return err
	})
	f.size.entry.OnSubmitted = func(string) { t.run() }
	f.symmetry = choiceField("Symmetry", "", life.Symmetries(), symmetryTitles, func(s life.Symmetry) error {
		t.editProblem(func(p *core.Problem) { p.Symmetry = s })
		return nil
	})
	f.goal = choiceField("Goal", "", []core.Goal{core.Most, core.Fewest}, []string{"Most live cells", "Fewest live cells"}, func(g core.Goal) error {
		t.editProblem(func(p *core.Problem) { p.Goal = g })
		return nil
	})
	f.content = fieldColumn(heading("Instance"), f.size.content, f.symmetry.content, f.goal.content)
	return f
}

func (f *instanceForm) show(p core.Problem) {
	if !f.typing {
		f.size.set(p.Size())
	}
	f.symmetry.set(string(cmp.Or(p.Symmetry, life.NoSymmetry)))
	f.goal.set(string(cmp.Or(p.Goal, core.Most)))
}

func (f *instanceForm) enable(on bool) {
	for _, field := range []*field{f.size, f.symmetry, f.goal} {
		setEnabled(on, field.controls...)
	}
}
