package notice

import (
	"context"
	"os/exec"
)

// show leaves it to AppleScript, since a Cocoa alert needs the event loop that never ran.
func show(ctx context.Context, title, text string) {
	_ = exec.CommandContext(ctx, "osascript", "-e", "on run texts", "-e", "display alert (item 1 of texts) message (item 2 of texts)", "-e", "end run", title, text).Run()
}
