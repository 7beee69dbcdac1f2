//go:build windows || darwin

package notice

import (
	"context"

	"github.com/ncruces/zenity"
)

// show needs no event loop of ours, which never ran.
func show(ctx context.Context, title, text string) {
	_ = zenity.Error(text, zenity.Title(title), zenity.Context(ctx)) // There is nowhere left to report a failure.
}
