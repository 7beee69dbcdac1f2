package render

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"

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
		{"ink", rgb(0x1d3557), rgb(0xffffff)},
		{"print", rgb(0x000000), rgb(0xffffff)},
		{"night", rgb(0x8ecae6), rgb(0x14181f)},
		{"moss", rgb(0x2d6a4f), rgb(0xf4f1e6)},
		{"ember", rgb(0xffb703), rgb(0x2b1b17)},
		{"blueprint", rgb(0xffffff), rgb(0x174a8b)},
	}
}

var (
	alarmColour  = rgb(0xe5383b)
	regionColour = rgb(0xf77f00)
	white        = rgb(0xffffff)
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// mix goes from a to b as t goes from 0 to 1.
func mix(a, b color.NRGBA, t float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a)*(1-t) + float64(b)*t + 0.5) }
	return color.NRGBA{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B), 255}
}

func (p Palette) tint(t float64) color.NRGBA { return mix(p.Dead, p.Live, t) }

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
	return rgb(uint32(value)), err == nil && len(digits) == 6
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
func (t Theme) Background() color.NRGBA {
	if t.Dark {
		return rgb(0x1c2129)
	}
	return white
}

// ink is a grey, from the background at 0 to the text at 1.
func (t Theme) ink(strength float64) color.NRGBA {
	if t.Dark {
		return mix(t.Background(), rgb(0xe9edf2), strength)
	}
	return mix(t.Background(), rgb(0x1a1f26), strength)
}

// Series is the i-th of a cycle of colours that colour-blind eyes tell apart.
func (t Theme) Series(i int) color.NRGBA {
	cycle := [...]uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xc98b00, 0x3fa7dd, 0x7b52ab, 0x7a7a7a}
	colour := rgb(cycle[i%len(cycle)])
	if t.Dark {
		return mix(colour, white, 0.3)
	}
	return colour
}
