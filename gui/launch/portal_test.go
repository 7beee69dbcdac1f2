//go:build linux && !nogui

package launch

import (
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"

	"stilllife/core/workspace"
)

// fakePortal answers each request for a file with the next of its paths; an empty one cancels.
type fakePortal struct {
	bus    *dbus.Conn
	paths  chan string
	closed chan bool
}

// In place of a path, these make the portal fail at once, or never answer.
const failing, silent = "failing", "silent"

const fakeRequest = dbus.ObjectPath("/org/freedesktop/portal/desktop/request/test")

func (p fakePortal) Close() *dbus.Error {
	p.closed <- true
	return nil
}

func (p fakePortal) SaveFile(sender dbus.Sender, _, _ string, _ map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	request, path, delay := fakeRequest, <-p.paths, 2*time.Second // as a user would take a moment
	status, results := uint32(2), map[string]dbus.Variant{}
	switch path {
	case silent:
		return request, nil
	case failing:
		delay = 0
	case "":
	default:
		status, results["uris"] = 0, dbus.MakeVariant([]string{(&url.URL{Scheme: "file", Path: path}).String()})
	}
	time.AfterFunc(delay, func() {
		p.bus.Send(&dbus.Message{Type: dbus.TypeSignal, Body: []any{status, results}, Headers: map[dbus.HeaderField]dbus.Variant{
			dbus.FieldDestination: dbus.MakeVariant(string(sender)), dbus.FieldPath: dbus.MakeVariant(request),
			dbus.FieldInterface: dbus.MakeVariant("org.freedesktop.portal.Request"), dbus.FieldMember: dbus.MakeVariant("Response"),
			dbus.FieldSignature: dbus.MakeVariant(dbus.SignatureOf(status, results)),
		}}, nil)
	})
	return request, nil
}

func TestTheSystemsDialogChoosesTheFile(t *testing.T) {
	need(t, "dbus-daemon")
	d, portal := newDesktop(t), fakePortal{paths: make(chan string, 4), closed: make(chan bool, 1)}
	config := d.write("bus.conf", `<busconfig><listen>unix:path=`+d.busPath()+`</listen><policy context="default">
		<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>`)
	d.background(exec.Command("dbus-daemon", "--config-file", config))
	d.until("the bus is up", func() bool {
		var err error
		portal.bus, err = dbus.Connect("unix:path=" + d.busPath())
		return err == nil
	})
	defer portal.bus.Close()
	_ = portal.bus.Export(portal, "/org/freedesktop/portal/desktop", "org.freedesktop.portal.FileChooser")
	_ = portal.bus.Export(portal, fakeRequest, "org.freedesktop.portal.Request")
	if _, err := portal.bus.RequestName("org.freedesktop.portal.Desktop", 0); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(d.dir, "a+b ü%")
	portal.paths <- ""
	portal.paths <- silent
	portal.paths <- failing
	portal.paths <- path

	u := d.sitDown("")
	u.keys("ctrl+s")
	u.see("system's file dialog")
	u.see("Press Run")
	u.keys("ctrl+s")
	u.see("system's file dialog")
	u.keys("Escape")
	d.until("the system's dialog is closed too", func() bool { return len(portal.closed) == 1 })
	u.keys("ctrl+s")
	u.see("Computer") // a place in our own dialog
	u.keys("Escape")
	u.see("Press Run")
	u.keys("ctrl+s")
	u.see("Saved")
	if _, err := os.Stat(path + workspace.Extension); err != nil {
		t.Error(err)
	}
}
