package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/internal/option"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

// figureFlags say how any command's charts are to be printed.
type figureFlags struct{ width, title, x, y, against string }

var (
	spacings = []string{string(render.Linear), string(render.Logarithmic)}
	efforts  = []string{"time", "work"}
)

func (f *figureFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.width, "chart-width", "", "The printed width, as in 85mm or 3.5in; the text stays readable")
	flags.StringVar(&f.title, "chart-title", "", "A title over the chart")
	flags.StringVar(&f.against, "against", "", "What a course has along the bottom: time or work (default work if that is the limit)")
	flags.StringVar(&f.x, "x-axis", "", "The scale along the bottom: linear or log")
	flags.StringVar(&f.y, "y-axis", "", "The scale of the live cells of a course: linear, or log in their distance from the best")
	offer(flags, "against", efforts)
	offer(flags, "x-axis", spacings)
	offer(flags, "y-axis", spacings)
	group(flags, "Charts")
}

func (f figureFlags) figureOf(chart render.Chart) (render.Figure, error) {
	figure := render.Figure{Chart: chart, Title: f.title, X: render.Spacing(strings.ToLower(f.x)), Y: render.Spacing(strings.ToLower(f.y))}
	err := errors.Join(oneOf("x-axis", f.x, spacings), oneOf("y-axis", f.y, spacings), oneOf("against", f.against, efforts))
	if err == nil && f.width != "" {
		if figure.Width, err = render.ParseWidth(f.width); err != nil {
			err = fmt.Errorf("chart-width: %w", err)
		}
	}
	return figure, badInput(err)
}

// oneOf takes a flag that is left out.
func oneOf[T ~string](flag, value string, choices []T) error {
	if value == "" || slices.Contains(choices, T(strings.ToLower(value))) {
		return nil
	}
	return fmt.Errorf("%s: %q is not one of %s", flag, value, option.Join(choices, ", "))
}

// check finds, before any search, what would stop some charts from being written. It tries each format on an empty chart.
func (f figureFlags) check(paths []string) error {
	trial, err := f.figureOf(render.Chart{})
	trial.Width = 10
	for _, path := range paths {
		if err == nil {
			_, err = export.EncodeFigure(path, trial)
		}
		if err == nil {
			err = safefile.Check(path)
		}
	}
	return badInput(err)
}

func (f figureFlags) againstWork(s core.Settings) bool {
	return strings.EqualFold(f.against, "work") || f.against == "" && s.Work > 0
}

func (f figureFlags) write(path string, chart render.Chart) error {
	figure, err := f.figureOf(chart)
	if err != nil {
		return err
	}
	return export.Figure(path, figure)
}

const traceHelp = "Write a row for each improvement to a .csv; repeatable"

func checkTraces(paths []string) error {
	for _, path := range paths {
		if err := cmp.Or(export.CheckTrace(path), safefile.Check(path)); err != nil {
			return badInput(err)
		}
	}
	return nil
}
