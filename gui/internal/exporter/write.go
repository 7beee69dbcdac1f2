package exporter

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"stilllife/core/workspace"
	"stilllife/gui/internal/chooser"
)

// A job is one file to write.
type job struct {
	path    string
	write   func() error
	warning string // to show once it is written
}

func (d *dialog) submit() {
	target := chooser.Resolve(d.path.Text, chooser.LastFolder(d.shell))
	if !d.chosen.manyFiles && d.formatOf(target) < 0 {
		target += d.format.Extensions[0]
	}
	jobs, err := d.chosen.jobs(target, d.format), d.chosen.form.check(d.format)
	switch {
	case d.button.Disabled():
		return
	case strings.TrimSpace(d.path.Text) == "":
		err = errors.New("give a name to save as")
	case len(jobs) == 0:
		err = errors.New("there are no runs with a board yet")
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
	intoFolder := d.chosen.manyFiles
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
		p.Folder = filepath.Dir(target)
		d.chosen.form.remember(p)
	})
	d.shell.Tell("Exported " + jobs[0].path)
	if len(jobs) > 1 {
		d.shell.Tell(fmt.Sprintf("Exported %d files to %s", len(jobs), target))
	}
	if i := slices.IndexFunc(jobs, func(j job) bool { return j.warning != "" }); i >= 0 {
		d.shell.Warn("Exported " + jobs[i].path + ". " + jobs[i].warning)
	}
}
