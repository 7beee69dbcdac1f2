//go:build linux && !nogui

package launch

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

// desktop is an X server of the test's own, with the real program on it.
type desktop struct {
	testing.TB
	dir    string
	env    []string
	app    *exec.Cmd
	log    bytes.Buffer
	window string
}

// programDir holds the program, which is built once for all the tests.
var programDir = filepath.Join(os.TempDir(), fmt.Sprint("stilllife-test-", os.Getpid()))

var build = sync.OnceValues(exec.Command("go", "build", "-o", filepath.Join(programDir, "stilllife"), "stilllife").CombinedOutput)

func program(t testing.TB, args ...string) *exec.Cmd {
	if out, err := build(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return exec.Command(filepath.Join(programDir, "stilllife"), args...)
}

func need(t testing.TB, tools ...string) {
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed; make test installs it", tool)
		}
	}
}

func newDesktop(t testing.TB, serverFlags ...string) *desktop {
	need(t, "Xvfb", "xdotool", "xclip")
	d := &desktop{TB: t, dir: t.TempDir()}
	server := exec.Command("Xvfb", append(serverFlags, "-displayfd", "1", "-screen", "0", "1280x800x24", "-fbdir", d.dir, "-nolisten", "tcp", "-noreset")...)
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
	d.env = []string{
		"DISPLAY=:" + strings.TrimSpace(display), "HOME=" + d.dir, "LANG=en_GB.UTF-8", "PATH=" + os.Getenv("PATH"),
		"DBUS_SESSION_BUS_ADDRESS=unix:path=" + d.busPath(), // nothing is there unless the test starts a bus
	}
	return d
}

func (d *desktop) busPath() string { return filepath.Join(d.dir, "bus") }

// background runs a command until the test ends.
func (d *desktop) background(cmd *exec.Cmd) {
	cmd.WaitDelay = time.Second // for a child that outlives it and keeps its output open
	if err := cmd.Start(); err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
}

func (d *desktop) launch(app *exec.Cmd) {
	app.Env, app.Stderr, d.app = append(app.Env, d.env...), &d.log, app
	d.background(app)
}

// start runs the real program.
func (d *desktop) start(args ...string) {
	d.launch(program(d, args...))
	d.awaitWindow()
}

// awaitWindow returns once the window is drawn and has the keyboard.
func (d *desktop) awaitWindow() {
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

func (d *desktop) keys(keys ...string) {
	d.Helper()
	d.xdotool(append([]string{"key"}, keys...)...)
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

// patience is far longer than any machine needs.
const patience = time.Minute

func (d *desktop) until(what string, holds func() bool) {
	d.Helper()
	for began := time.Now(); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > patience {
			if d.app != nil {
				_, _ = d.app.Process.Kill(), d.app.Wait()
			}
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
