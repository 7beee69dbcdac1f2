//go:build !nogui

// Package launch opens the real window. It alone imports Fyne's desktop driver,
// so the rest builds without cgo, and the tag nogui leaves the window out.
package launch

import (
	"context"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"stilllife/core"
	"stilllife/core/workspace"
	"stilllife/gui"
	"stilllife/gui/launch/internal/hush"
	"stilllife/resources"
)

func init() { hush.End() }

// Window shows the window, on a file unless path is empty, until it is closed or ctx ends.
func Window(ctx context.Context, manifest resources.Manifest, path string) error {
	if err := checkDisplay(); err != nil {
		return err
	}
	// With no spare threads, input would queue behind the search.
	runtime.GOMAXPROCS(core.Cores() + 3)

	app.SetMetadata(fyne.AppMetadata{
		ID: manifest.ID, Name: manifest.Name, Version: manifest.Version, Build: manifest.Build,
		Icon: fyne.NewStaticResource("stilllife.png", resources.Icon), Migrations: map[string]bool{"fyneDo": true},
	})
	a := steadyApp{app.New()}
	fyne.SetCurrentApp(a)
	window, err := newWindow(a, manifest.Name)
	if err != nil {
		return err
	}
	w := gui.New(a, window, workspace.DefaultHome(), fyne.Do)
	a.Lifecycle().SetOnStarted(func() {
		if path != "" {
			w.Open(path)
		}
	})
	defer context.AfterFunc(ctx, func() { fyne.Do(window.Close) })()
	defer w.Shutdown()
	if !show(window) {
		return errNoOpenGL()
	}
	a.Run()
	return nil
}

// steadyApp has no animations. A blinking cursor repaints the whole window many
// times a second, which keeps a core busy where OpenGL runs in software.
type steadyApp struct{ fyne.App }

type steadySettings struct{ fyne.Settings }

func (a steadyApp) Settings() fyne.Settings { return steadySettings{a.App.Settings()} }

func (steadySettings) ShowAnimations() bool { return false }
