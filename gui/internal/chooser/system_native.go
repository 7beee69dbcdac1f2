//go:build windows || darwin

package chooser

import (
	"errors"
	"runtime"
	"strings"

	"fyne.io/fyne/v2/driver"
	"github.com/sqweek/dialog"
)

// systemDialog returns a function that shows the system's dialog, and waits.
func systemDialog(driver.NativeWindow) func(Request) (string, error) {
	return func(r Request) (string, error) {
		runtime.LockOSThread() // Windows keeps a dialog's error with its thread
		defer runtime.UnlockOSThread()
		path, err := show(r)
		if errors.Is(err, dialog.ErrCancelled) {
			err = errCancelled
		}
		return path, err
	}
}

func show(r Request) (string, error) {
	dir, name := r.start()
	if r.Mode == Folder {
		return dialog.Directory().Title(r.Title).SetStartDir(dir).Browse()
	}
	d := dialog.File().Title(r.Title).SetStartDir(dir).SetStartFile(name)
	for _, f := range r.Filters {
		var extensions []string
		for _, extension := range f.Extensions {
			extensions = append(extensions, strings.TrimPrefix(extension, "."))
		}
		d.Filter(f.Title, extensions...)
	}
	if r.Mode == Save {
		return d.Save()
	}
	return d.Load()
}
