package ui

import (
	"embed"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

//go:embed icons
var icons embed.FS

// The icons that Fyne lacks. Those of the pins look like the pins on the board.
var (
	PinLiveIcon = icon("pin-live")
	PinDeadIcon = icon("pin-dead")
	FreeIcon    = icon("free")
	FlipIcon    = icon("flip")
	PanIcon     = icon("pan")
	GliderIcon  = icon("glider")
	StepIcon    = icon("step")
)

func icon(name string) fyne.Resource {
	svg, err := icons.ReadFile("icons/" + name + ".svg")
	if err != nil {
		panic(err)
	}
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", svg))
}
