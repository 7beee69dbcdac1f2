//go:build linux && !nogui

package launch

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
)

func TestWithoutADisplayThereIsAPlainMessage(t *testing.T) {
	cmd := program(t)
	cmd.Env = []string{"HOME=" + t.TempDir(), "LANG=C.UTF-8"}
	out, _ := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != 1 || !strings.HasPrefix(string(out), "stilllife: there is no display") {
		t.Errorf("exit %d: %s", cmd.ProcessState.ExitCode(), out)
	}
}

func TestWithoutOpenGLANoticeSaysWhatToDo(t *testing.T) {
	d := newDesktop(t, "-extension", "GLX")
	d.launch(program(t))
	d.until("the notice shows its text", func() bool {
		_, err := d.tryXdotool("search", "--onlyvisible", "--name", "cannot start")
		for y := 380; err == nil && y < 400; y++ {
			if bytes.Count(d.scanline(y), []byte("\xff\xff\xff\x00\x00\x00\x00\x00")) > 20 { // white, then black
				return true
			}
		}
		return false
	})
	d.xdotool("mousemove", "640", "400", "click", "1")
	_ = d.app.Wait()
	if d.app.ProcessState.ExitCode() != 1 || !strings.Contains(d.log.String(), "needs OpenGL 2.1") {
		t.Errorf("exit %d: %s", d.app.ProcessState.ExitCode(), &d.log)
	}
}

// formatlessWindow fails as GLFW does on a broken driver.
type formatlessWindow struct{ fyne.Window }

func (formatlessWindow) Show() { panic("FormatUnavailable") }

func TestADriverThatPanicsCountsAsNoOpenGL(t *testing.T) {
	if show(formatlessWindow{}) {
		t.Error("the window is taken to be on show")
	}
}

func TestWaylandWithoutXWaylandIsToldThroughADialogProgram(t *testing.T) {
	dir, cmd := t.TempDir(), program(t)
	if err := os.WriteFile(filepath.Join(dir, "kdialog"), []byte("#!/bin/sh\necho \"$@\" >\"$HOME/shown\"\n"), 0o777); err != nil {
		t.Fatal(err)
	}
	cmd.Env = []string{"HOME=" + dir, "PATH=" + dir, "WAYLAND_DISPLAY=" + filepath.Join(dir, "wayland"), "DBUS_SESSION_BUS_ADDRESS=unix:path=" + filepath.Join(dir, "bus")}
	out, _ := cmd.CombinedOutput()
	if shown, _ := os.ReadFile(filepath.Join(dir, "shown")); cmd.ProcessState.ExitCode() != 1 || !strings.Contains(string(shown), "Install the package xwayland") {
		t.Errorf("exit %d, after showing %q: %s", cmd.ProcessState.ExitCode(), shown, out)
	}
}
