package cli

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

// outputs are the files that a search is to write.
type outputs struct {
	boards, charts, traces []string
	figure                 figureFlags
	style                  render.Style
	force                  bool
	inputs                 []string // which are not to be replaced without it
}

// files leaves out the standard output.
func (o outputs) files() []string {
	return slices.DeleteFunc(slices.Clone(o.boards), func(path string) bool { return path == "-" })
}

func isJSON(path string) bool { return strings.EqualFold(filepath.Ext(path), ".json") }

// blankOf stands for the board of a problem before there is one.
func blankOf(problem core.Problem) export.Subject {
	return export.OfRun(core.Record{Problem: problem, Result: core.Result{Board: life.NewBoard(problem.Width, problem.Height)}})
}

// check finds, before the search, what would stop a file from being written.
func (o outputs) check(problem core.Problem, printsJSON bool) error {
	if printsJSON && slices.Contains(o.boards, "-") {
		return errors.New("give --json or -o -, not both")
	}
	if o.style.PhotoColours && !blankOf(problem).HasPhoto() {
		return errors.New("--photo-colours needs --image")
	}
	if err := spareInputs(slices.Concat(o.boards, o.charts, o.traces), o.inputs...); err != nil && !o.force {
		return err
	}
	for _, path := range slices.DeleteFunc(o.files(), isJSON) {
		format, err := export.FormatOf(path)
		if err == nil && format.Picture {
			_, err = render.Picture{Board: life.NewBoard(problem.Width, problem.Height), Style: format.Styled(o.style)}.Size()
		}
		if err != nil {
			return err
		}
	}
	if err := cmp.Or(o.figure.check(o.charts), checkTraces(o.traces)); err != nil {
		return err
	}
	for _, path := range o.files() {
		if err := safefile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

// write goes on after a failure, so that one bad path does not cost the result.
func (p Program) write(o outputs, a answer) error {
	var failures []error
	record := a.Record
	for _, path := range o.files() {
		format, _ := export.FormatOf(path)
		switch status := record.Result.Status; {
		case isJSON(path):
			data, err := marshal(a.solution())
			if err == nil {
				err = safefile.Write(path, data)
			}
			failures = append(failures, err)
		case record.Result.Board.IsZero(), !status.StillLife() && slices.Contains(format.Extensions, ".apg"):
			p.notef("%s is not written: the result is %s", path, status)
		default:
			p.warn(format.Warning(record.Problem.Rule))
			subject := export.OfRun(record)
			failures = append(failures, export.Board(path, subject, o.style))
			p.noteCut(subject, o.style, format)
			for i, other := range a.others() {
				err := spareInputs([]string{numbered(path, i+2)}, o.inputs...)
				if err == nil || o.force {
					err = export.Board(numbered(path, i+2), export.OfRun(other), o.style)
				}
				failures = append(failures, err)
			}
		}
	}
	frame, curves := render.Frame{}, []render.Curve{{Label: string(record.Settings.Method), Record: record}}
	if o.figure.againstWork(record.Settings) {
		frame = frame.AgainstWork()
	}
	for _, path := range o.charts {
		failures = append(failures, o.figure.write(path, frame.Convergence(curves, render.Theme{})))
	}
	for _, path := range o.traces {
		failures = append(failures, export.Trace(path, curves))
	}
	return errors.Join(failures...)
}
