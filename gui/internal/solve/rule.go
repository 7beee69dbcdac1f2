package solve

import (
	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// ruleForm offers the presets, and the notation once the rule is not plain Life.
type ruleForm struct {
	doc              *document.Document
	content          fyne.CanvasObject
	preset, notation *ui.Field
	names            map[life.Rule]string
	typing           bool // the user has asked for the notation
}

const otherRule = "Another rule"

func newRuleForm(doc *document.Document, help *ui.HelpBox) *ruleForm {
	f := &ruleForm{doc: doc, names: map[life.Rule]string{}}
	var titles []string
	for _, p := range life.Presets() {
		titles, f.names[p.Rule] = append(titles, p.Name), p.Name
	}
	titles = append(titles, otherRule)
	f.preset = ui.ChoiceField("Rule", "Which cells are born and which survive. The paper is about Conway's Life.", titles, titles, func(name string) error {
		f.typing = name == otherRule
		if f.typing {
			f.onChange(document.Edited)
			return nil
		}
		defer func() { f.notation.Reset(doc.Draft().Problem.Rule.String()) }()
		return f.set(name)
	})
	f.notation = ui.TextField("As B/S", "Births and survivals, as in B3/S2-i34q.", func(text string) error {
		f.typing = true
		return f.set(text)
	})
	help.Serve(f.preset, f.notation)
	f.content = ui.Column(f.preset.Content, f.notation.Content)
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

func (f *ruleForm) set(text string) error {
	rule, err := core.ParseRule(text)
	if err == nil {
		f.doc.EditProblem(func(p *core.Problem) { *p = p.WithRule(rule) })
	}
	return err
}

func (f *ruleForm) onChange(change document.Change) {
	if change == document.Progressed {
		return
	}
	rule, idle := f.doc.Draft().Problem.Rule, f.doc.Search() == nil
	f.typing = f.typing && change != document.Replaced
	name, known := f.names[rule]
	if !known || f.typing && rule.IsLife() {
		name = otherRule
	}
	follow(f.preset, name, change, idle)
	follow(f.notation, rule.String(), change, idle)
	ui.SetVisible(f.typing || !rule.IsLife(), f.notation.Content)
}
