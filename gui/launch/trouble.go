//go:build !nogui

package launch

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
	"golang.org/x/term"

	"stilllife/gui/internal/ui"
	"stilllife/gui/launch/internal/notice"
	"stilllife/resources"
)

const withoutWindow = ". The command line works without a window: see 'stilllife --help'"

// Announce shows why Window failed, unless a terminal has shown it already. It
// needs no OpenGL, and returns when the user has seen it, or after half a minute.
func Announce(ctx context.Context, manifest resources.Manifest, err error) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		notice.Show(ctx, manifest.Name+" cannot start", ui.Sentence(err.Error()))
	}
}

func checkDisplay() error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return errors.New("there is no display to open a window on" + withoutWindow)
	}
	return nil
}

// newWindow turns the driver's panic over a display that it cannot reach into an error.
func newWindow(a fyne.App, title string) (window fyne.Window, err error) {
	defer func() {
		switch {
		case recover() == nil:
		case os.Getenv("WAYLAND_DISPLAY") != "":
			err = errors.New("this Wayland desktop has no XWayland, which the window needs. Install the package xwayland or turn it on in the compositor, and log in again" + withoutWindow)
		default:
			err = fmt.Errorf("cannot open a window on the display %q%s", os.Getenv("DISPLAY"), withoutWindow)
		}
	}()
	return a.NewWindow(title), nil
}

// show reports whether a window has appeared. Without OpenGL, Fyne only logs its
// failure, and would run on with none; where OpenGL has no usable format, GLFW panics.
func show(window fyne.Window) (made bool) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Println(cause)
			made = false
		}
	}()
	window.Show()
	made = true
	if native, ok := window.(driver.NativeWindow); ok {
		native.RunNative(func(handle any) {
			switch handle {
			case driver.X11WindowContext{}, driver.WaylandWindowContext{}, driver.WindowsWindowContext{}, driver.MacWindowContext{}:
				made = false
			}
		})
	}
	return made
}

func errNoOpenGL() error {
	remedy := "Install your graphics driver, or Mesa's software one (the package libgl1-mesa-dri on Debian and Ubuntu), and check that the X server has its GLX extension on"
	switch runtime.GOOS {
	case "windows":
		remedy = "Install your graphics driver, or put opengl32.dll from Mesa for Windows beside the program"
	case "darwin":
		remedy = "Update macOS"
	}
	return errors.New("the window needs OpenGL 2.1, which this display lacks. " + remedy + ". In a virtual machine, turn on 3D acceleration" + withoutWindow)
}
