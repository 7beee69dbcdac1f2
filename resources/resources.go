// Package resources embeds the icon, the help and the examples.
package resources

import (
	"github.com/BurntSushi/toml"
)

// Manifest is the part of FyneApp.toml that the running program needs. Fyne
// itself compiles none of it into a plain go build.
type Manifest struct {
	ID, Name, Version string
	Build             int
}

// ParseManifest reads the embedded FyneApp.toml, and panics if that is broken.
func ParseManifest(text string) Manifest {
	var file struct{ Details Manifest }
	if _, err := toml.Decode(text, &file); err != nil {
		panic(err)
	}
	return file.Details
}
