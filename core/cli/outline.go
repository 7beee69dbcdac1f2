package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"stilllife/core/internal/option"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// readOutline takes the name of a shape for that, even if a file has it too.
func (f problemFlags) readOutline() (_ *outline.Outline, err error) {
	var source *tone.Source
	switch shape := outline.Shape(strings.ToLower(f.outline)); {
	case f.outlineText != "" && shape != outline.Rectangle:
		return nil, errors.New("give --outline or --outline-text, not both")
	case f.outlineText != "":
		source, err = setText(f.outlineText)
	case slices.Contains(outline.Shapes(), shape):
		return outline.Of(shape), nil
	default:
		if source, err = tone.ReadFile(f.outline); errors.Is(err, fs.ErrNotExist) {
			err = fmt.Errorf("%q is neither a file nor one of %s; to fill a word, give --outline-text", f.outline, option.Join(outline.Shapes(), ", "))
		}
	}
	if err != nil {
		return nil, fmt.Errorf("outline: %w", err)
	}
	return outline.FromSource(source)
}
