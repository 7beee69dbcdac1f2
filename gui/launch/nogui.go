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
