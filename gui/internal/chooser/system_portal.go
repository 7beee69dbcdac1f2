//go:build !windows && !darwin

package chooser

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"fyne.io/fyne/v2/driver"
	"github.com/godbus/dbus/v5"
	"github.com/rymdport/portal"
	"github.com/rymdport/portal/filechooser"
)

// systemDialog returns a function that asks the desktop's portal, and waits. Ending its context closes the dialog.
func systemDialog(window driver.NativeWindow) func(context.Context, Request) (string, error) {
	var parent string
	window.RunNative(func(handle any) {
		if x11, ok := handle.(driver.X11WindowContext); ok {
			parent = portal.FormatX11WindowHandle(x11.WindowHandle)
		}
	})
	return func(ctx context.Context, r Request) (string, error) { return askPortal(ctx, parent, r) }
}

const portalName = "org.freedesktop.portal.Desktop"

// A portal gives the same answer when its backend fails as when the user closes the
// dialog's window. Only a failure comes sooner than anyone could react.
const (
	endedOtherwise = 2
	reactionTime   = 700 * time.Millisecond
)

// askPortal makes the call itself, with the library's types. The library's own
// call turns each + in a name into a space, and takes any signal for its answer.
func askPortal(ctx context.Context, parent string, r Request) (string, error) {
	bus, err := dbus.SessionBus()
	if err != nil {
		return "", err
	}
	signals := make(chan *dbus.Signal, 16)
	bus.Signal(signals)
	defer bus.RemoveSignal(signals)
	method, options := portalCall(r)
	var request dbus.ObjectPath
	desktop := bus.Object(portalName, "/org/freedesktop/portal/desktop")
	if err := desktop.Call("org.freedesktop.portal.FileChooser."+method, 0, parent, r.Title, options).Store(&request); err != nil {
		return "", err
	}
	for asked := time.Now(); ; {
		select {
		case <-ctx.Done():
			_ = bus.Object(portalName, request).Call("org.freedesktop.portal.Request.Close", 0) // It may have closed already.
			return "", errCancelled
		case signal, open := <-signals:
			if !open {
				return "", errors.New("the bus has closed")
			}
			if signal.Path == request && signal.Name == "org.freedesktop.portal.Request.Response" {
				return pathIn(signal, time.Since(asked))
			}
		}
	}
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

func pathIn(response *dbus.Signal, waited time.Duration) (string, error) {
	var status uint32
	var results map[string]dbus.Variant
	if err := dbus.Store(response.Body, &status, &results); err != nil {
		return "", err
	}
	if status == endedOtherwise && waited < reactionTime {
		return "", errors.New("the portal has failed")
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
