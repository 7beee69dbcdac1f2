package charts

import (
	"image"
	"image/color"
)

// A Canvas is an image to draw on, with labels in the font and the colours of a chart.
type Canvas struct{ sheet sheet }

// LineHeight is in units.
const LineHeight = lineHeight

// NewCanvas has scale pixels to a unit.
func NewCanvas(width, height int, scale float64, t Theme) Canvas {
	return Canvas{rasterSheet(width, height, scale, t)}
}

func (c Canvas) Image() *image.RGBA { return c.sheet.image() }

// Pixels rounds a length in units.
func (c Canvas) Pixels(units float64) int { return c.sheet.px(units) }

// Grey runs from the background at 0 to the text at 1.
func (c Canvas) Grey(strength float64) color.NRGBA { return c.sheet.theme.ink(strength) }

func (c Canvas) TextWidth(text string) int { return c.sheet.textWidth(text) }

// Label centres a line vertically on the point where it starts, and keeps it on the image.
func (c Canvas) Label(text string, start image.Point, strength float64) {
	c.sheet.text(text, start, leftAligned, strength)
}

// Empty is a chart with only some words.
func Empty(words string, t Theme) Chart { return Chart{theme: t, empty: words} }
