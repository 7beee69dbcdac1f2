//go:build !windows && !darwin

package chooser

import (
	"errors"
	"fmt"
	"net/url"
	"strings"

	"fyne.io/fyne/v2/driver"
	"github.com/godbus/dbus/v5"
	"github.com/rymdport/portal"
	"github.com/rymdport/portal/filechooser"
)

// systemDialog returns a function that asks the desktop's portal, and waits.
func systemDialog(window driver.NativeWindow) func(Request) (string, error) {
	var parent string
	window.RunNative(func(context any) {
		if x11, ok := context.(driver.X11WindowContext); ok {
			parent = portal.FormatX11WindowHandle(x11.WindowHandle)
		}
	})
	return func(r Request) (string, error) { return askPortal(parent, r) }
}

// askPortal makes the call itself, with the library's types. The library's own
// call turns each + in a name into a space, and takes any signal for its answer.
func askPortal(parent string, r Request) (string, error) {
	bus, err := dbus.SessionBus()
	if err != nil {
		return "", err
	}
	signals := make(chan *dbus.Signal, 16)
	bus.Signal(signals)
	defer bus.RemoveSignal(signals)
	method, options := portalCall(r)
	var request dbus.ObjectPath
	desktop := bus.Object("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop")
	if err := desktop.Call("org.freedesktop.portal.FileChooser."+method, 0, parent, r.Title, options).Store(&request); err != nil {
		return "", err
	}
	for signal := range signals {
		if signal.Path == request && signal.Name == "org.freedesktop.portal.Request.Response" {
			return pathIn(signal)
		}
	}
	return "", errors.New("the bus has closed")
}

func portalCall(r Request) (method string, options map[string]dbus.Variant) {
	var filters []filechooser.Filter
	for _, f := range r.Filters {
		filters = append(filters, filechooser.Filter{Name: f.Title, Rules: globs(f)})
	}
	dir, name := r.start()
	options = map[string]dbus.Variant{"filters": dbus.MakeVariant(filters), "current_folder": dbus.MakeVariant([]byte(dir + "\x00"))}
	if r.Mode == Save {
		options["current_name"] = dbus.MakeVariant(name)
		return "SaveFile", options
	}
	options["directory"] = dbus.MakeVariant(r.Mode == Folder)
	return "OpenFile", options
}

func globs(f Filter) (rules []filechooser.Rule) {
	if f.Extensions == nil {
		return []filechooser.Rule{{Pattern: "*"}}
	}
	for _, extension := range f.Extensions {
		rules = append(rules, filechooser.Rule{Pattern: "*" + extension}, filechooser.Rule{Pattern: "*" + strings.ToUpper(extension)})
	}
	return rules
}

func pathIn(response *dbus.Signal) (string, error) {
	var status uint32
	var results map[string]dbus.Variant
	if err := dbus.Store(response.Body, &status, &results); err != nil {
		return "", err
	}
	uris, _ := results["uris"].Value().([]string)
	if status != 0 || len(uris) == 0 {
		return "", errCancelled
	}
	file, err := url.Parse(uris[0])
	if err != nil || file.Scheme != "file" {
		return "", fmt.Errorf("%s is no local file", uris[0])
	}
	return file.Path, nil
}
