//go:build nogui

package launch

import (
	"context"
	"errors"

	"stilllife/resources"
)

// Window explains that there is none.
func Window(context.Context, resources.Manifest, string) error {
	return errors.New("this build has no window; try 'stilllife solve' or 'stilllife --help'")
}

// Announce does nothing, as this build is for a terminal.
func Announce(context.Context, resources.Manifest, error) {}
