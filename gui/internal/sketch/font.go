package sketch

import (
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// fontFamily names the window's own font for an SVG, and a substitute for viewers that lack it.
const fontFamily = "'Noto Sans', sans-serif"

// baselineDrop is how far the baseline lies below the middle of a line, as a share of the text's size.
const baselineDrop = 0.36

var regularFont, boldFont = fontOf(theme.DefaultTextFont), fontOf(theme.DefaultTextBoldFont)

func fontOf(resource func() fyne.Resource) func() *opentype.Font {
	return sync.OnceValue(func() *opentype.Font {
		parsed, err := opentype.Parse(resource().Content())
		if err != nil {
			panic(err) // The font is compiled in.
		}
		return parsed
	})
}

func (s Style) font() *opentype.Font {
	if s.Bold {
		return boldFont()
	}
	return regularFont()
}

// Width measures a line of text.
func (s Style) Width(text string) float64 {
	const measuredSize = 100
	var buffer sfnt.Buffer
	var width fixed.Int26_6
	for _, r := range text {
		// A letter that the font lacks is measured as the box that stands in for it.
		glyph, _ := s.font().GlyphIndex(&buffer, r)
		advance, _ := s.font().GlyphAdvance(&buffer, glyph, fixed.I(measuredSize), font.HintingNone)
		width += advance
	}
	return float64(width) / float64(fixed.I(measuredSize)) * s.Size
}

// Wrap breaks a text between words into lines of at most some width.
func (s Style) Wrap(text string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && s.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
