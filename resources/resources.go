// Package resources embeds the icon, the help and the examples.
package resources

import (
	"embed"
	"strings"

	"github.com/BurntSushi/toml"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// Icon is a PNG drawn from icon.svg.
//
//go:embed icon.png
var Icon []byte

// Help is Markdown on the problem and the window.
//
//go:embed help.md
var Help string

// Notices are the licences of the third-party work in the program; make notices writes them.
//
//go:embed notices.txt
var Notices string

//go:embed examples
var examples embed.FS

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

// Example is a ready-made problem.
type Example struct {
	Title   string
	Problem core.Problem
}

// Examples lists them.
func Examples() []Example {
	return []Example{
		{"A heart, filled with one maze", core.Problem{Width: 60, Height: 60, Outline: outline.Of(outline.Heart), Connected: true}},
		example("The densest board around a letter", "letter", life.Rotate180, core.Most),
		example("The densest board around a word", "word", life.NoSymmetry, core.Most),
		example("The densest symmetric ring", "ring", life.Full, core.Most),
		example("The fewest cells that make a line stable", "line", life.NoSymmetry, core.Fewest),
		{"A word as a picture", wordPicture()},
		{"A still life of a still life", core.PictureProblem(tone.FromImage(spheres{}), tone.Defaults())},
	}
}

func example(title, name string, symmetry life.Symmetry, goal core.Goal) Example {
	text, err := examples.ReadFile("examples/" + name + ".pins")
	if err != nil {
		panic(err)
	}
	pins, err := life.ParsePins(strings.Fields(string(text))...)
	if err != nil {
		panic(err)
	}
	return Example{title, core.Problem{Width: pins.Width(), Height: pins.Height(), Symmetry: symmetry, Goal: goal, Pins: pins}}
}

func wordPicture() core.Problem {
	source, err := tone.FromText("Still\nLife")
	if err != nil {
		panic(err)
	}
	return core.PictureProblem(source, tone.Defaults())
}
