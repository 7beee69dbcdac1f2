package exporter

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/ui"
)

// A job is one file to write.
type job struct {
	path    string
	write   func() error
	warning string // to show once it is written
}

func (d *dialog) jobs(path string) (jobs []job) {
	board := func(path string, s export.Subject) job {
		style := d.style.styleOf(s)
		return job{path: path, write: func() error { return export.Board(path, s, style) }, warning: d.format.Warning(s.Rule)}
	}
	if d.kind == Runs {
		for _, run := range d.runs {
			if r := run.Record; !r.Result.Board.IsZero() {
				name := fmt.Sprintf("run-%03d-%s-%s-%s-%d%s", run.Number, r.Settings.Method, r.Problem.Size(), r.Result.Status, r.Result.Live, d.format.Extensions[0])
				jobs = append(jobs, board(filepath.Join(path, name), export.OfRun(r)))
			}
		}
		return jobs
	}
	if d.kind == Claim {
		if filepath.Ext(path) == "" {
			path += dimacs.Extensions[0]
		}
		claim := d.claim.Claim
		return []job{{path: path, write: func() error { return writeClaim(path, claim) }}}
	}
	if _, err := export.FormatOf(path); err != nil {
		path += d.format.Extensions[0]
	}
	if d.kind == Steps {
		encode := d.steps.encoder(render.Theme{Dark: d.dark.Checked})
		return []job{{path: path, write: func() error { return writeSteps(path, encode) }}}
	}
	if build := d.charts[d.kind]; build != nil {
		chart := build(render.Theme{Dark: d.dark.Checked})
		return []job{{path: path, write: func() error { return export.Chart(path, chart) }}}
	}
	return []job{board(path, d.subject)}
}

func (d *dialog) submit() {
	target := chooser.Resolve(d.path.Text, chooser.LastFolder(d.shell))
	jobs, err := d.jobs(target), d.style.check()
	switch {
	case d.button.Disabled():
		return
	case strings.TrimSpace(d.path.Text) == "":
		err = errors.New("give a name to save as")
	case len(jobs) == 0:
		err = errors.New("there are no runs with a board yet")
	case d.steps.content.Visible():
		err = d.steps.check()
	case !d.style.content.Visible():
		err = ui.FirstInvalid(d.claim.field)
	}
	if err != nil {
		d.note.SetError(err)
		return
	}
	var paths []string
	for _, j := range jobs {
		if j.path != d.approved {
			paths = append(paths, j.path)
		}
	}
	chooser.IfFree(d.shell, paths, func() { d.write(target, jobs) })
}

func (d *dialog) write(target string, jobs []job) {
	d.button.Disable()
	intoFolder := d.kind == Runs
	d.shell.Background(func() func() {
		var failures []error
		if intoFolder {
			failures = append(failures, os.MkdirAll(target, 0o777))
		}
		for _, j := range jobs {
			failures = append(failures, j.write())
		}
		return func() { d.onWritten(target, jobs, cmp.Or(failures...)) }
	})
}

func (d *dialog) onWritten(target string, jobs []job, err error) {
	d.button.Enable()
	if err != nil {
		d.note.SetError(err)
		d.shell.Warn(err.Error())
		return
	}
	d.modal.Hide()
	d.shell.Prefer(func(p *workspace.Preferences) {
		p.Folder, p.Export = filepath.Dir(target), d.style.preferences(p.Export)
	})
	d.shell.Tell("Exported " + jobs[0].path)
	if len(jobs) > 1 {
		d.shell.Tell(fmt.Sprintf("Exported %d files to %s", len(jobs), target))
	}
	if i := slices.IndexFunc(jobs, func(j job) bool { return j.warning != "" }); i >= 0 {
		d.shell.Warn("Exported " + jobs[i].path + ". " + jobs[i].warning)
	}
}
