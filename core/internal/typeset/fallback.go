package typeset

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/language"
)

// A fallback gives each character of a text its font: the user's own if that has it, and else one that has
// all the text's letters of that script. So the one letter that our font lacks does not stand out in a name.
type fallback struct {
	style    Style
	own      *font.Face // nil without a file
	byScript map[language.Script]*font.Face
	faces    map[*font.Font]*font.Face
	// last is that of the character before, which a mark has to share.
	last *font.Face
}

func newFallback(style Style, text string) (*fallback, error) {
	f := &fallback{style: style, byScript: map[language.Script]*font.Face{}, faces: map[*font.Font]*font.Face{}}
	if style.File != "" {
		own, err := load(font.FontID{File: style.File})
		if err != nil {
			return nil, err
		}
		f.own = font.NewFace(own)
	}
	letters, script := map[language.Script][]rune{}, language.Common
	for _, r := range text {
		if !unicode.IsMark(r) {
			script = language.LookupScript(r)
		}
		if script != language.Common && unicode.In(r, unicode.Letter, unicode.Mark) && !draws(f.own, r) {
			letters[script] = append(letters[script], r)
		}
	}
	for script, all := range letters {
		f.byScript[script] = f.firstWith(all...)
	}
	return f, nil
}

// ResolveFace is never nil. For a character that no font has, it gives one that will draw a box.
func (f *fallback) ResolveFace(r rune) *font.Face {
	if unicode.IsMark(r) && draws(f.last, r) {
		return f.last
	}
	switch ofScript := f.byScript[language.LookupScript(r)]; {
	case draws(f.own, r):
		f.last = f.own
	case draws(ofScript, r):
		f.last = ofScript
	default:
		if f.last = f.firstWith(r); f.last == nil {
			f.last = f.firstWith()
		}
	}
	return f.last
}

// firstWith is the likeliest font that draws all of some characters, or nil.
func (f *fallback) firstWith(runes ...rune) *font.Face {
	for candidate := range candidates(f.style.Bold, runes) {
		if f.faces[candidate] == nil {
			f.faces[candidate] = faceOf(candidate, f.style.Bold)
		}
		if face := f.faces[candidate]; !slices.ContainsFunc(runes, func(r rune) bool { return !draws(face, r) }) {
			return face
		}
	}
	return nil
}

// draws reports whether a face, which may be nil, has contours for a character.
func draws(face *font.Face, r rune) bool {
	if face == nil {
		return false
	}
	glyph, ok := face.NominalGlyph(r)
	if !ok || glyph == 0 {
		return false
	}
	contours, ok := contoursOf(face, glyph)
	return ok && (len(contours) > 0 || !unicode.In(r, unicode.Letter, unicode.Number, unicode.Symbol))
}
