//go:build !windows && !darwin

package notice

import (
	"context"
	"os"
	"os/exec"

	"github.com/godbus/dbus/v5"
)

// show tries a bare X11 window, then the dialog programs of Wayland desktops, then a notification.
func show(ctx context.Context, title, text string) {
	if os.Getenv("DISPLAY") != "" && showOnX11(title, text) == nil || os.Getenv("WAYLAND_DISPLAY") == "" {
		return
	}
	for _, program := range [][]string{{"zenity", "--error", "--no-markup", "--title", title, "--text", text}, {"kdialog", "--title", title, "--error", text}} {
		if exec.CommandContext(ctx, program[0], program[1:]...).Run() == nil {
			return
		}
	}
	if bus, err := dbus.SessionBus(); err == nil {
		const service, untilDismissed = "org.freedesktop.Notifications", int32(0)
		bus.Object(service, "/org/freedesktop/Notifications").CallWithContext(ctx, service+".Notify", 0,
			title, uint32(0), "dialog-error", title, text, []string{}, map[string]dbus.Variant{}, untilDismissed)
	}
}
