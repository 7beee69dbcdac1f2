package tone

import (
	"errors"
	"fmt"
	"image"
	"image/draw"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

const (
	maxCharacters = 500
	textSide      = 2000 // pixels
	probeEm       = 100
)

var boldFont = sync.OnceValues(func() (*opentype.Font, error) { return opentype.Parse(gobold.TTF) })

// FromText sets centred lines in bold black on white. Its error names any characters that the font lacks.
func FromText(text string) (*Source, error) {
	plain := strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", " ").Replace(norm.NFC.String(text))
	lines := strings.Split(strings.TrimSpace(plain), "\n")
	if n := utf8.RuneCountInString(plain); n > maxCharacters {
		return nil, fmt.Errorf("the text has %d characters, and the limit is %d", n, maxCharacters)
	}
	probe, err := setLines(lines, probeEm)
	if err != nil {
		return nil, err
	}
	if lacking := probe.lacking(); lacking != nil {
		return nil, fmt.Errorf("the font lacks %s", strings.Join(lacking, ", "))
	}
	if probe.page.Empty() {
		return nil, errors.New("the text is empty")
	}
	final, err := setLines(lines, probeEm*textSide/float64(max(probe.page.Dx(), probe.page.Dy())))
	if err != nil {
		return nil, err
	}
	return &Source{size: final.page.Size(), grey: sync.OnceValue(final.draw), text: text}, nil
}

// A block is lines of text, placed around the origin.
type block struct {
	face  font.Face
	lines []string
	dots  []fixed.Point26_6
	page  image.Rectangle // the ink and a margin; empty if there is no ink
}

func setLines(lines []string, em float64) (block, error) {
	bold, err := boldFont()
	if err != nil {
		return block{}, err
	}
	b := block{lines: lines}
	if b.face, err = opentype.NewFace(bold, &opentype.FaceOptions{Size: em, DPI: 72}); err != nil {
		return block{}, err
	}
	var ink fixed.Rectangle26_6
	for i, line := range lines {
		bounds, _ := font.BoundString(b.face, line)
		dot := fixed.Point26_6{X: -(bounds.Min.X + bounds.Max.X) / 2, Y: fixed.I(int(1.08 * em * float64(i)))}
		b.dots, ink = append(b.dots, dot), ink.Union(bounds.Add(dot))
	}
	if !ink.Empty() {
		b.page = image.Rect(ink.Min.X.Floor(), ink.Min.Y.Floor(), ink.Max.X.Ceil(), ink.Max.Y.Ceil()).Inset(-int(em / 6))
	}
	return b, nil
}

func (b block) lacking() (names []string) {
	for _, r := range strings.Join(b.lines, "") {
		name := fmt.Sprintf("%q (%U)", string(r), r)
		if _, ok := b.face.GlyphAdvance(r); (!ok || r == utf8.RuneError) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func (b block) draw() *image.Gray {
	page := image.NewRGBA(b.page)
	draw.Draw(page, page.Rect, image.White, image.Point{}, draw.Src)
	for i, line := range b.lines {
		(&font.Drawer{Dst: page, Src: image.Black, Face: b.face, Dot: b.dots[i]}).DrawString(line)
	}
	return greyOf(page, 255)
}
