package compare

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/ui"
)

// axisFields choose one varied parameter and its values.
type axisFields struct{ parameter, values *ui.Field }

func varies(plan study.Plan, name string) bool {
	return slices.ContainsFunc(plan.Axes(), func(a study.Axis) bool { return a.Name == name })
}

// axisOf returns the zero Axis if the plan varies fewer parameters.
func axisOf(plan study.Plan, index int) study.Axis {
	if axes := plan.Axes(); index < len(axes) {
		return axes[index]
	}
	return study.Axis{}
}

// withAxis replaces or adds a varied parameter. The zero Axis drops it.
func withAxis(plan study.Plan, index int, axis study.Axis) study.Plan {
	axes := append(plan.Axes(), study.Axis{})
	axes[min(index, len(axes)-1)] = axis
	return plan.WithAxes(slices.DeleteFunc(axes, func(a study.Axis) bool { return a.Name == "" })...)
}

// addAxis returns the fields for the next varied parameter.
func (f *planForm) addAxis(label, valuesLabel string) fyne.CanvasObject {
	index, names, titles := len(f.axes), []string{""}, []string{"Nothing"}
	for _, p := range slices.DeleteFunc(core.Parameters(), func(p core.Parameter) bool { return !study.Variable(p) }) {
		names, titles = append(names, p.Name), append(titles, p.Label)
	}
	choose := f.editor(func(p *study.Plan, name string) error {
		axis := study.Axis{Name: name}
		if parameter, ok := core.ParameterNamed(name); ok {
			axis.Values = firstValues(parameter, p.Settings)
		}
		*p = withAxis(*p, index, axis)
		return nil
	})
	fields := axisFields{
		parameter: ui.ChoiceField(label, "A parameter to compare some values of. With two, every pair of values is run, and drawn as a heat map.", names, titles, choose),
		values: ui.TextField(valuesLabel, "Between commas, as in 2,4,8.", f.editor(func(p *study.Plan, text string) error {
			*p = withAxis(*p, index, study.Axis{Name: axisOf(*p, index).Name, Values: study.SplitList(text)})
			return nil
		})),
	}
	f.axes = append(f.axes, fields)
	return ui.Column(
		f.bind(fields.parameter, func(p study.Plan) string { return axisOf(p, index).Name }),
		f.bind(fields.values, func(p study.Plan) string { return strings.Join(axisOf(p, index).Values, ",") }))
}

// firstValues suggests some values around the present one.
func firstValues(p core.Parameter, s core.Settings) []string {
	present, err := strconv.ParseFloat(p.Get(s), 64)
	if p.Choices != nil {
		return p.Choices
	} else if err != nil || p.Scale == (core.Scale{}) {
		return []string{p.Get(s)}
	}
	var values []string
	for _, factor := range []float64{0.25, 0.5, 1, 2} {
		values = append(values, strconv.FormatFloat(p.Scale.Nearest(factor*present), 'f', -1, 64))
	}
	return slices.Compact(values)
}

func (f *planForm) refreshAxes() {
	varied := len(f.plan.Axes())
	for i, fields := range f.axes {
		axis := axisOf(f.plan, i)
		fields.parameter.Set(axis.Name)
		fields.values.Set(strings.Join(axis.Values, ","))
		ui.SetVisible(i <= varied, fields.parameter.Content)
		ui.SetVisible(i < varied, fields.values.Content)
	}
}
