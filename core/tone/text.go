package tone

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"stilllife/core/internal/typeset"
)

const (
	maxCharacters = 500
	textSide      = 2000 // pixels
	probeEm       = 100
	// Baselines lie lineSpacing ems apart, or further if the ink of two lines would come within leastGap.
	lineSpacing, leastGap = 1.08, 0.04
)

var plainBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n", "\t", " ")

// FromText sets centred lines in bold black on white, in any script that a font of the system has.
// Its error names the characters that none has.
func FromText(text string) (*Source, error) { return FromTextIn(text, "") }

// FromTextIn is FromText in the font of a file, as far as that has the characters. The path may be empty.
func FromTextIn(text, fontPath string) (*Source, error) {
	plain := plainBreaks.Replace(norm.NFC.String(text))
	if n := utf8.RuneCountInString(plain); n > maxCharacters {
		return nil, fmt.Errorf("the text has %d characters, and the limit is %d", n, maxCharacters)
	}
	lines, err := typeset.Set(typeset.Style{File: fontPath, Bold: true}, strings.Split(strings.TrimSpace(plain), "\n")...)
	if err != nil {
		return nil, err
	}
	ink, probe := stack(lines, probeEm)
	if len(ink) == 0 {
		return nil, errors.New("the text is empty")
	}
	ink, page := stack(lines, probeEm*textSide/float64(max(probe.Dx(), probe.Dy())))
	return &Source{size: page.Size(), text: text, grey: sync.OnceValue(func() *image.Gray {
		paper := image.NewRGBA(page)
		draw.Draw(paper, page, image.White, image.Point{}, draw.Src)
		ink.Fill(paper, color.Black)
		return greyOf(paper, 255)
	})}, nil
}

// stack centres the lines under each other, at so many pixels to an em. The page is their ink and a margin.
func stack(lines []typeset.Line, em float64) (ink typeset.Path, page image.Rectangle) {
	baseline := 0.0
	for i, line := range lines {
		box := line.Path.Box()
		if i > 0 {
			baseline += max(lineSpacing, lines[i-1].Path.Box().Bottom+leastGap-box.Top)
		}
		ink = append(ink, line.Path.Placed(em, -em*(box.Left+box.Right)/2, float64(int(em*baseline)))...)
	}
	return ink, ink.Box().Pixels().Inset(-int(em / 6))
}
