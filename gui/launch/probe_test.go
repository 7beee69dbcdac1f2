//go:build linux && !nogui

package launch

import (
	"bufio"
	"context"
	"encoding/json"
	"log"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"fyne.io/fyne/v2"

	"stilllife/gui/internal/screen"
	"stilllife/resources"
)

const probeVariable = "STILLLIFE_TEST_PROBE"

// TestMain can be the app itself, with a probe that tells what is on its screen.
// All input still comes through the X server.
func TestMain(m *testing.M) {
	if os.Getenv(probeVariable) == "" {
		defer os.RemoveAll(programDir)
		m.Run()
		return
	}
	go func() {
		for asked := bufio.NewScanner(os.Stdin); asked.Scan(); {
			fyne.DoAndWait(func() {
				_ = json.NewEncoder(os.Stdout).Encode(screen.Read(fyne.CurrentApp().Driver().AllWindows()[0].Canvas()))
			})
		}
	}()
	if err := Window(context.Background(), resources.Manifest{ID: "test", Name: "Still Life"}, os.Getenv(probeVariable)[1:]); err != nil {
		log.Fatal(err)
	}
}

// user sees the real window through the probe, and acts with real clicks and keys.
type user struct {
	*desktop
	ask     *json.Encoder
	answers *json.Decoder
	last    screen.Screen
}

// sitDown opens the window, on a file unless path is empty.
func (d *desktop) sitDown(path string) *user {
	app := exec.Command(os.Args[0])
	app.Env = []string{probeVariable + "=:" + path}
	in, errIn := app.StdinPipe()
	out, errOut := app.StdoutPipe()
	if errIn != nil || errOut != nil {
		d.Fatal(errIn, errOut)
	}
	d.launch(app)
	d.awaitWindow()
	u := &user{d, json.NewEncoder(in), json.NewDecoder(out), nil}
	d.Cleanup(func() {
		if d.Failed() {
			d.Log("last on the screen:", u.last)
		}
	})
	return u
}

func (u *user) screen() (s screen.Screen) {
	u.Helper()
	_ = u.ask.Encode(nil) // a failure shows in the answer
	if err := u.answers.Decode(&s); err != nil {
		u.Fatalf("the window does not answer: %v\n%s", err, &u.log)
	}
	u.last = s
	return s
}

func (u *user) see(text string) {
	u.Helper()
	u.until(text+" shows", func() bool { return u.screen().Has(text) })
}

func (u *user) miss(text string) {
	u.Helper()
	u.until(text+" goes", func() bool { return !u.screen().Has(text) })
}

// find waits for a text to show, and to stand still.
func (u *user) find(text string) fyne.Position {
	u.Helper()
	var last screen.Item
	u.until(text+" can be clicked", func() bool {
		item, ok := u.screen().Find(text)
		steady := ok && item.Middle == last.Middle
		last = item
		return steady
	})
	return last.Middle
}

func (u *user) pointAt(p fyne.Position) {
	u.Helper()
	u.xdotool("mousemove", strconv.Itoa(int(p.X)), strconv.Itoa(int(p.Y)), "sleep", "0.05")
}

func (u *user) clickAt(p fyne.Position, how ...string) {
	u.Helper()
	u.pointAt(p)
	u.xdotool(append(append([]string{"click"}, how...), "1")...)
}

func (u *user) click(texts ...string) {
	u.Helper()
	for _, text := range texts {
		u.clickAt(u.find(text))
	}
}

// clickField clicks the control at the end of a label's row in the sidebar.
func (u *user) clickField(label string) {
	u.Helper()
	u.clickAt(fyne.NewPos(255, u.find(label).Y))
}

func (u *user) fill(label, text string) {
	u.Helper()
	u.clickField(label)
	u.keys("ctrl+a")
	u.xdotool("type", text)
}

// menu goes by position, since the probe cannot see the bar.
func (u *user) menu(title string, items ...string) {
	u.Helper()
	u.clickAt(fyne.NewPos(map[string]float32{"File": 22, "Edit": 60, "Run": 98, "View": 138}[title], 13))
	for _, submenu := range items[:len(items)-1] {
		u.pointAt(u.find(submenu))
	}
	u.click(items[len(items)-1])
}

func (u *user) clipboard() string {
	cmd := exec.Command("xclip", "-selection", "clipboard", "-out")
	cmd.Env = u.env
	text, _ := cmd.Output() // it fails while the clipboard is empty
	return string(text)
}
