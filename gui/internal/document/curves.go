package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/workspace"
)

// Curves is the ticked runs, with the run on show or the search under way. Their labels say how they differ.
func (d *Document) Curves() []render.Curve {
	var curves []render.Curve
	shown := d.ShownIndex()
	for i, run := range d.runs {
		if run.Ticked || i == shown {
			curves = append(curves, render.Curve{Label: RunTitle(run), Record: run.Record})
		}
	}
	if d.search != nil {
		curves = append(curves, render.Curve{Label: "This run, " + nameOf(d.search.Record), Record: d.search.Record})
	}
	for i, words := range differences(curves) {
		curves[i].Label = strings.Join(append([]string{curves[i].Label}, words...), ", ")
	}
	return curves
}

// AllCurves has every finished run.
func (d *Document) AllCurves() (curves []render.Curve) {
	for _, run := range d.runs {
		curves = append(curves, render.Curve{Label: RunTitle(run), Record: run.Record})
	}
	return curves
}

func RunTitle(run workspace.Run) string { return fmt.Sprintf("#%d %s", run.Number, nameOf(run.Record)) }

func nameOf(r core.Record) string {
	return fmt.Sprintf("%s %d×%d", core.PlainWords.Method(r.Settings.Method), r.Problem.Width, r.Problem.Height)
}

// differences lists for each curve what it does not share with all the others. It gives the seed only to those that nothing else tells apart.
func differences(curves []render.Curve) [][]string {
	words := make([][]string, len(curves))
	for i, c := range curves {
		for _, feature := range featuresOf(c.Record) {
			if slices.ContainsFunc(curves, func(other render.Curve) bool { return !slices.Contains(featuresOf(other.Record), feature) }) {
				words[i] = append(words[i], feature)
			}
		}
		for _, p := range c.Record.Settings.Method.Parameters() {
			value := p.Get(c.Record.Settings)
			if p.Name != "seed" && slices.ContainsFunc(curves, func(other render.Curve) bool {
				return p.AppliesTo(other.Record.Settings.Method) && p.Get(other.Record.Settings) != value
			}) {
				words[i] = append(words[i], core.PlainWords.Setting(p.Name, value))
			}
		}
	}
	descriptions := map[string][]int{}
	for i, c := range curves {
		description := nameOf(c.Record) + strings.Join(words[i], ",")
		descriptions[description] = append(descriptions[description], i)
	}
	for _, twins := range descriptions {
		for _, i := range twins {
			if len(twins) > 1 {
				words[i] = append(words[i], core.PlainWords.Setting("seed", fmt.Sprint(curves[i].Record.Settings.Seed)))
			}
		}
	}
	return words
}

// Summary names a problem in one line.
func Summary(p core.Problem) string {
	return strings.Join(append([]string{fmt.Sprintf("%d × %d", p.Width, p.Height)}, featuresOf(core.Record{Problem: p})...), ", ")
}

// featuresOf names what sets a run apart, other than its size, its method and its settings.
func featuresOf(r core.Record) (words []string) {
	particular := map[core.Feature]string{
		core.FeatureRule: r.Problem.Rule.String(), core.FeatureSymmetry: "symmetry " + core.PlainWords.Symmetry(r.Problem.Symmetry), core.FeatureFewest: "fewest cells",
		core.FeatureOutline: string(r.Problem.Outline.Shape()), core.FeatureConnected: "one piece", core.FeatureStart: "from a board",
	}
	for _, feature := range r.Problem.Features() {
		words = append(words, cmp.Or(particular[feature], string(feature)))
	}
	if len(r.Result.Changes) > 0 {
		words = append(words, "tuned mid-run")
	}
	return words
}

// Peculiarities lists how a run differs from a plain one with default settings.
func Peculiarities(r core.Record) string {
	words := featuresOf(r)
	for _, p := range r.Settings.Method.Parameters() {
		if value := p.Get(r.Settings); p.Name != "seed" && value != p.Get(core.Defaults(r.Settings.Method)) {
			words = append(words, core.PlainWords.Setting(p.Name, value))
		}
	}
	return strings.Join(words, ", ")
}
