//go:build windows || darwin

package chooser

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"

	"fyne.io/fyne/v2/driver"
	"github.com/ncruces/zenity"
)

// systemDialog returns a function that shows the system's dialog, and waits. Ending its context closes the dialog.
func systemDialog(window driver.NativeWindow) func(context.Context, Request) (string, error) {
	var owner []zenity.Option
	window.RunNative(func(handle any) {
		if windows, ok := handle.(driver.WindowsWindowContext); ok {
			owner = append(owner, zenity.Attach(windows.HWND))
		}
	})
	return func(ctx context.Context, r Request) (string, error) {
		path, err := show(r, append(owner, zenity.Context(ctx), zenity.Title(r.Title)))
		if errors.Is(err, zenity.ErrCanceled) {
			err = errCancelled
		}
		return path, err
	}
}

func show(r Request, options []zenity.Option) (string, error) {
	dir, name := r.start()
	options = append(options, zenity.Filename(dir+string(filepath.Separator)+name))
	switch r.Mode {
	case Folder:
		return zenity.SelectFile(append(options, zenity.Directory())...)
	case Save:
		return zenity.SelectFileSave(append(options, filtersOf(r), zenity.ConfirmOverwrite())...)
	default:
		return zenity.SelectFile(append(options, filtersOf(r))...)
	}
}

func filtersOf(r Request) (filters zenity.FileFilters) {
	for _, f := range r.Filters {
		filter := zenity.FileFilter{Name: f.Title}
		for _, extension := range f.Extensions {
			filter.Patterns = append(filter.Patterns, "*"+extension)
		}
		if f.Extensions == nil && runtime.GOOS == "darwin" {
			return nil // Its dialog has no menu of filters, so all files means none.
		} else if f.Extensions == nil {
			filter.Patterns = []string{"*"}
		}
		filters = append(filters, filter)
	}
	return filters
}
