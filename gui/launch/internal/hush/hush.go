// Package hush silences the log while other packages initialise. Under the
// locale C.UTF-8 Fyne complains at that point, even if no window will open.
// Having so few imports is what makes this package initialise before it.
package hush

import (
	"io"
	"log"
	"os"
)

func init() { log.SetOutput(io.Discard) }

// End lets the log speak again.
func End() { log.SetOutput(os.Stderr) }
