// Package pattern reads and writes the pattern files of the Life community, pin
// grids, and the pattern that an exported picture carries. docs/formats.md
// describes them.
package pattern

import (
	"fmt"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
)

// Input past these limits is refused before memory is set aside for it.
const (
	MaxBytes = 32 << 20 // of a file after decompression, or of the pattern in a picture
	MaxSide  = 4096     // of the box around the live cells
)

// Format names a kind of file.
type Format string

// All of these can be read; Encode writes the first four.
const (
	RLE       Format = "RLE"
	Plaintext Format = "plaintext"
	Apgcode   Format = "apgcode"
	History   Format = "LifeHistory" // of the pins; it is read as RLE
	Life105   Format = "Life 1.05"
	Life106   Format = "Life 1.06"
	Macrocell Format = "macrocell"
	PinGrid   Format = "pin grid"
	Table     Format = "table"
	Array     Format = "array"
	PBM       Format = "PBM"
	Bellman   Format = "Bellman"
	Result    Format = "result" // the JSON of solve
	Workspace Format = "workspace"
	PNG       Format = "PNG"
	SVG       Format = "SVG"
	GIF       Format = "GIF"
	Pixels    Format = "pixels" // a small picture of two colours
	Atoms     Format = "ASP atoms"
	Model     Format = "SAT model" // of a claim of ours; see ReadSized
)

// Pattern is the content of a file.
type Pattern struct {
	Format   Format
	Rule     life.Rule    // Life if the file names none
	Torus    life.Torus   // zero if the file names none
	Board    life.Board   // cropped to the live cells, so zero if there are none
	Pins     life.Pins    // zero unless the file leaves cells open with ? or *; see also Within and Around
	Run      *core.Record // of the search behind a picture; may be nil
	Name     string
	Comments []string
	Warnings []string // where the board may behave differently from the original

	ruled  bool
	within life.Pins // the whole grid, if the file has one that could be pins
	around life.Pins // the other reading of LifeHistory; zero for any other file
}

func (p *Pattern) warnf(format string, args ...any) {
	p.Warnings = append(p.Warnings, fmt.Sprintf(format, args...))
}

// ShadedNote is the comment of a pattern that is a picture.
const ShadedNote = "A picture: draw the live cells dark."

// Shaded reports whether the pattern has that comment.
func (p Pattern) Shaded() bool { return slices.Contains(p.Comments, ShadedNote) }

// SyntaxError is input that is no pattern of a rule that we take, or is past a limit.
type SyntaxError struct {
	Line   int // from 1; 0 if no one line is to blame
	Reason string
}

func (e *SyntaxError) Error() string {
	if e.Line == 0 {
		return e.Reason
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Reason)
}

// Encode writes the board, name and comments of p as RLE, Plaintext or Apgcode; or its pins as History.
func Encode(p Pattern, format Format) (string, error) {
	switch format {
	case RLE:
		return writeRLE(p), nil
	case Plaintext:
		return writePlaintext(p), nil
	case History:
		return writeHistory(p), nil
	case Apgcode:
		code, err := writeApgcode(p.Board, p.Rule)
		if !p.Rule.IsLife() { // as in an address of Catagolue
			code += "/" + strings.ToLower(strings.ReplaceAll(p.Rule.String(), "/", ""))
		}
		return code + "\n", err
	default:
		return "", fmt.Errorf("%s cannot be written as text", format)
	}
}
