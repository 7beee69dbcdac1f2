package core

import (
	"fmt"

	"stilllife/core/tone"
)

// pictureSide is the longer side at which a face is clear, and found in seconds.
const pictureSide = 400

// PictureProblem asks for a still life that looks like a source, at a size that suits most.
func PictureProblem(source *tone.Source, settings tone.Settings) Problem {
	size := source.Fit(pictureSide)
	return Problem{Width: size.X, Height: size.Y, Goal: Picture, Tone: source.Map(size, settings)}
}

func (p Problem) validateTone() error {
	switch {
	case p.Tone == nil:
		return &InputError{"goal", "a picture needs a photo or a text"}
	case p.Tone.Size() != p.model().Size():
		return &InputError{"tone", fmt.Sprintf("the map is %dx%d, but the size is %s", p.Tone.Size().X, p.Tone.Size().Y, p.Size())}
	}
	if most := mostDensity(p.Rule); p.Tone.Settings().Density > most {
		return &InputError{"density", fmt.Sprintf("under the rule %s, black can have a density of %.3g at most", p.Rule, most)}
	}
	if err := p.Tone.Settings().Validate(); err != nil {
		return &InputError{"tone", err.Error()}
	}
	return nil
}
