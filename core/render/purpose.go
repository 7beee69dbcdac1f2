package render

import "stilllife/core/internal/option"

// A Purpose is what a picture is exported for. export.Subject.Style has the look that suits each.
type Purpose string

// For a Cutter, an SVG is closed paths in millimetres and nothing else.
const (
	Screen Purpose = "screen"
	Paper  Purpose = "paper"
	Cutter Purpose = "cutter"
)

// Purposes lists them all.
func Purposes() []Purpose { return []Purpose{Screen, Paper, Cutter} }

var purposeCodec = option.Word(func(s *Style) *Purpose { return &s.Purpose }, Purposes()).OrZero(func(s *Style) { s.Purpose = "" })
