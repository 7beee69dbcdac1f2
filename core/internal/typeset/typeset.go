// Package typeset turns text in any script into the contours of its glyphs, through go-text/typesetting.
// Words, outlines and captions are all drawn from those, so what is made of them needs no font.
package typeset

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

// A Style says which fonts to try first. The system's follow.
type Style struct {
	// File is a font of the user's own, and may be empty.
	File string
	Bold bool
}

// A Line is measured in ems from the left end of its baseline, with y down.
type Line struct {
	Path    Path
	Advance float64
}

// shapingEm is the size at which glyphs are placed. It is fine enough for a poster, and overflows no font's units.
const shapingEm = 512

// Set shapes some lines. Its error names the characters that no font has.
func Set(style Style, texts ...string) (lines []Line, err error) {
	defer survive(&err)
	fonts, err := newFallback(style, norm.NFC.String(strings.Join(texts, "\n")))
	if err != nil {
		return nil, err
	}
	var lacking []string
	for _, text := range texts {
		var line Line
		runes := []rune(norm.NFC.String(text))
		for _, run := range shape(runes, fonts) {
			line.add(run)
			for _, r := range undrawn(runes, run) {
				if name := fmt.Sprintf("%q (%U)", string(r), r); !slices.Contains(lacking, name) {
					lacking = append(lacking, name)
				}
			}
		}
		lines = append(lines, line)
	}
	if lacking != nil {
		return nil, fmt.Errorf("no font on this computer has %s; install or choose one that does", strings.Join(lacking, ", "))
	}
	return lines, nil
}

// survive turns the library's panic on a damaged font into an error.
func survive(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the font is damaged (%v)", cause)
	}
}

// shape returns the runs of one font and one direction, from left to right.
func shape(text []rune, fonts shaping.Fontmap) (runs []shaping.Output) {
	if len(text) == 0 {
		return nil
	}
	var (
		segmenter shaping.Segmenter
		shaper    shaping.HarfbuzzShaper
	)
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: directionOf(text), Size: fixed.I(shapingEm)}
	for _, part := range segmenter.Split(whole, fonts) {
		runs = append(runs, shaper.Shape(part))
	}
	// Each stretch against the line's own direction is turned round. A number within Arabic or Hebrew belongs to that.
	for start := 0; start < len(runs); start++ {
		end := start
		for end < len(runs) && (runs[end].Direction != whole.Direction || end > start && whole.Direction == di.DirectionLTR && isNumber(text, runs[end])) {
			end++
		}
		slices.Reverse(runs[start:end])
		start = end
	}
	if whole.Direction == di.DirectionRTL {
		slices.Reverse(runs)
	}
	return runs
}

func isNumber(text []rune, run shaping.Output) bool {
	own := text[run.Runes.Offset:][:run.Runes.Count]
	return unicode.IsDigit(own[0]) && !slices.ContainsFunc(own, unicode.IsLetter)
}

// directionOf goes by the first character that has one.
func directionOf(text []rune) di.Direction {
	for _, r := range text {
		switch properties, _ := bidi.LookupRune(r); properties.Class() {
		case bidi.L:
			return di.DirectionLTR
		case bidi.R, bidi.AL:
			return di.DirectionRTL
		}
	}
	return di.DirectionLTR
}

func (l *Line) add(run shaping.Output) {
	ems := func(length fixed.Int26_6) float64 { return float64(length) / float64(run.Size) }
	unit := 1 / float64(run.Face.Upem())
	for _, glyph := range run.Glyphs {
		contours, _ := contoursOf(run.Face, glyph.GlyphID)
		l.Path = append(l.Path, contours.mapped(unit, -unit, l.Advance+ems(glyph.XOffset), -ems(glyph.YOffset))...)
		l.Advance += ems(glyph.XAdvance)
	}
}

// contoursOf are in the font's units, with y up. It reports false for a glyph that is only a picture, as an emoji may be.
func contoursOf(face *font.Face, glyph font.GID) (Path, bool) {
	switch data := face.GlyphData(glyph).(type) {
	case font.GlyphOutline:
		return data.Segments, true
	case font.GlyphSVG:
		return data.Outline.Segments, true
	case font.GlyphBitmap:
		if data.Outline != nil {
			return data.Outline.Segments, true
		}
	}
	return nil, false
}

// undrawn lists the characters of a run that would come out as boxes, or that stand for bytes that were no text.
func undrawn(text []rune, run shaping.Output) (lacking []rune) {
	const box = 0
	for _, glyph := range run.Glyphs {
		for _, r := range text[glyph.ClusterIndex:][:glyph.RuneCount] {
			if r == unicode.ReplacementChar || glyph.GlyphID == box && !draws(run.Face, r) {
				lacking = append(lacking, r)
			}
		}
	}
	return lacking
}
