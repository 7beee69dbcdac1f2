//go:build linux && !nogui

package launch

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// desktop is an X server of the test's own, with the real program on it.
type desktop struct {
	testing.TB
	binary, dir string
	env         []string
	app         *exec.Cmd
	log         bytes.Buffer
	window      string
}

func buildProgram(t testing.TB) string {
	binary := filepath.Join(t.TempDir(), "stilllife")
	if out, err := exec.Command("go", "build", "-o", binary, "stilllife").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return binary
}

func newDesktop(t testing.TB) *desktop {
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed; make test installs it", tool)
		}
	}
	d := &desktop{TB: t, binary: buildProgram(t), dir: t.TempDir()}
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-fbdir", d.dir, "-nolisten", "tcp", "-noreset")
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(os.Interrupt)
		_ = server.Wait()
	})
	display, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	d.env = []string{"DISPLAY=:" + strings.TrimSpace(display), "HOME=" + d.dir, "LANG=en_GB.UTF-8", "PATH=" + os.Getenv("PATH")}
	return d
}

// start returns once the window is drawn and has the keyboard.
func (d *desktop) start(args ...string) {
	app := exec.Command(d.binary, args...)
	app.Env, app.Stderr, d.app = d.env, &d.log, app
	if err := app.Start(); err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() {
		_ = app.Process.Kill()
		_ = app.Wait()
	})
	d.until("the window opens", func() bool {
		out, err := d.tryXdotool("search", "--onlyvisible", "--name", "Still Life")
		d.window = strings.TrimSpace(out)
		return err == nil
	})
	d.xdotool("windowmove", d.window, "0", "0", "windowfocus", d.window)
	d.until("the window is drawn", func() bool { return len(bytes.Trim(d.scanline(300), "\x00")) > 4000 })
}

func (d *desktop) tryXdotool(args ...string) (string, error) {
	cmd := exec.Command("xdotool", args...)
	cmd.Env = d.env
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func (d *desktop) xdotool(args ...string) {
	d.Helper()
	if out, err := d.tryXdotool(args...); err != nil {
		d.Fatalf("xdotool %q: %v: %s", args, err, out)
	}
}

// scanline reads one row of pixels from the server's own frame buffer.
func (d *desktop) scanline(y int) []byte {
	const rowBytes, rows = 1280 * 4, 800
	row := make([]byte, rowBytes)
	file, err := os.Open(filepath.Join(d.dir, "Xvfb_screen0"))
	if err != nil {
		d.Fatal(err)
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil {
		_, _ = file.ReadAt(row, info.Size()-int64((rows-y)*rowBytes))
	}
	return row
}

// until fails only after far longer than any machine needs.
func (d *desktop) until(what string, holds func() bool) {
	d.Helper()
	for began := time.Now(); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > 60*time.Second {
			_ = d.app.Process.Kill()
			_ = d.app.Wait()
			d.Fatalf("waited in vain until %s\n%s", what, &d.log)
		}
	}
}

func (d *desktop) quit() {
	d.Helper()
	d.xdotool("key", "ctrl+q")
	if err := d.app.Wait(); err != nil {
		d.Fatalf("the program did not exit cleanly: %v\n%s", err, &d.log)
	}
}
