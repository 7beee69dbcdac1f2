package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core/internal/option"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// outlineFlags describe the shape to fill.
type outlineFlags struct {
	outline, text, part string
	trim                bool
}

func (f *outlineFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.outline, "outline", string(outline.Rectangle), option.Join(outline.Shapes(), ", ")+", or a picture of the shape to fill")
	flags.StringVar(&f.part, "outline-part", "", "What to fill of that picture: dark, light, figure (what is opaque, or differs from the ground) or enclosed "+
		"(with what that surrounds); by default dark for black and white, and else figure")
	flags.BoolVar(&f.trim, "outline-trim", false, "Drop the picture's empty margin")
	flags.StringVar(&f.text, "outline-text", "", `Fill the letters of a text, in which \n starts a new line`)
	offer(flags, "outline", outline.Shapes())
	offer(flags, "outline-part", outline.Parts())
}

// read takes the name of a shape for that, even if a file has it too.
func (f outlineFlags) read(font string) (*outline.Outline, error) {
	shape := outline.Shape(strings.ToLower(f.outline))
	switch named := slices.Contains(outline.Shapes(), shape); {
	case f.text != "" && shape != outline.Rectangle:
		return nil, errors.New("give --outline or --outline-text, not both")
	case named && (f.part != "" || f.trim):
		return nil, errors.New("--outline-part and --outline-trim need a picture as --outline")
	case named && f.text == "":
		return outline.Of(shape), nil
	}
	o, err := f.trace(font)
	if err != nil {
		return nil, fmt.Errorf("outline: %w", err)
	}
	if f.trim {
		o = o.Trimmed()
	}
	return o, nil
}

func (f outlineFlags) trace(font string) (*outline.Outline, error) {
	part := outline.Part(strings.ToLower(f.part))
	if part != "" && !slices.Contains(outline.Parts(), part) {
		return nil, fmt.Errorf("--outline-part must be one of %s, not %q", option.Join(outline.Parts(), ", "), f.part)
	}
	var source *tone.Source
	var err error
	if f.text != "" {
		source, err = setText(f.text, font)
	} else {
		source, err = tone.ReadFile(f.outline)
	}
	switch {
	case f.text == "" && errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%q is neither a file nor one of %s; to fill a word, give --outline-text", f.outline, option.Join(outline.Shapes(), ", "))
	case err != nil:
		return nil, err
	case part == "":
		return outline.FromSource(source)
	}
	return outline.FromPart(source, part)
}

// noteDoubts gives the way out of an outline that does not look like what its picture shows.
func (p Program) noteDoubts(o *outline.Outline) {
	const sampleSide, wideMargin = 100, 4 // The outline's box is under a quarter of the picture.
	if doubt, better := o.Doubt(); better != "" {
		p.notef("note: %s; --outline-part %s takes %s", doubt, better, better.Title())
	} else if doubt != "" {
		p.notef("note: %s; a picture of a shape on a plain or transparent ground works best", doubt)
	}
	if o.Part() != "" {
		size := o.Fit(sampleSide)
		if box := o.Inside(size).LiveRect(); wideMargin*box.Dx()*box.Dy() < size.X*size.Y {
			p.notef("note: most of the picture is an empty margin; --outline-trim drops that")
		}
	}
}
