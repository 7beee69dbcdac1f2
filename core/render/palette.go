package render

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"stilllife/core/render/internal/charts"
	"stilllife/core/render/internal/paint"

	"golang.org/x/image/colornames"
)

// Palette is the two colours from which all of a board's picture is mixed.
type Palette struct {
	Name       string
	Live, Dead color.NRGBA
}

// Palettes lists the built-in ones, the default first.
func Palettes() []Palette {
	return []Palette{
		{"ink", paint.RGB(0x1d3557), paint.RGB(0xffffff)},
		{"print", paint.RGB(0x000000), paint.RGB(0xffffff)},
		{"night", paint.RGB(0x8ecae6), paint.RGB(0x14181f)},
		{"moss", paint.RGB(0x2d6a4f), paint.RGB(0xf4f1e6)},
		{"ember", paint.RGB(0xffb703), paint.RGB(0x2b1b17)},
		{"blueprint", paint.RGB(0xffffff), paint.RGB(0x174a8b)},
	}
}

var (
	alarmColour  = paint.RGB(0xe5383b)
	regionColour = paint.RGB(0xf77f00)
)

func (p Palette) tint(t float64) color.NRGBA { return paint.Mix(p.Dead, p.Live, t) }

// Positive has the darker of the two colours for the live cells, as a picture needs.
func (p Palette) Positive() Palette {
	lightness := func(c color.NRGBA) int { return 299*int(c.R) + 587*int(c.G) + 114*int(c.B) }
	if lightness(p.Live) > lightness(p.Dead) {
		p.Live, p.Dead = p.Dead, p.Live
	}
	return p
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// parseColour reads #rrggbb, #rgb or a name from CSS.
func parseColour(text string) (color.NRGBA, bool) {
	if c, ok := colornames.Map[strings.ToLower(text)]; ok {
		return color.NRGBA(c), true
	}
	digits := strings.TrimPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	value, err := strconv.ParseUint(digits, 16, 24)
	return paint.RGB(uint32(value)), err == nil && len(digits) == 6
}

// Theme colours a chart, or a board on the screen.
type Theme struct{ Dark bool }

// Palette suits a board on the screen in this theme.
func (t Theme) Palette() Palette {
	if t.Dark {
		return Palettes()[2]
	}
	return Palettes()[0]
}

// Background is the colour behind a chart.
func (t Theme) Background() color.NRGBA { return charts.Theme(t).Background() }

// Series is the i-th of a cycle of colours that colour-blind eyes tell apart.
func (t Theme) Series(i int) color.NRGBA { return charts.Theme(t).Series(i) }
