package core

import (
	"fmt"
	"strings"

	"stilllife/core/life"
)

// Advice says what to change if the problem is valid, but its answer will be of no use. It is empty otherwise.
func (p Problem) Advice() string {
	switch {
	case p.Goal == Fewest && p.Pins.Count(life.Live) == 0 && p.Connected:
		return "Pin some cells live first: with none, the answer is just the smallest still life"
	case p.Goal == Fewest && p.Pins.Count(life.Live) == 0:
		return "Pin some cells live first: with none, the answer is the empty board"
	case !p.Goal.Shaded() || p.Tone == nil:
		return ""
	case mostDensity(p.Rule) <= leastDensity:
		return blankUnderRule
	}
	if side := p.legibleSide(); max(p.Width, p.Height) < side {
		return fmt.Sprintf("The picture will be too small to read; try a size of %d or more", min(2*side, MaxPictureSide))
	}
	return ""
}

const blankUnderRule = "This rule has too few still lifes to draw with; choose another, such as Life"

// legibleSide is the longer side under which a photo is a blur, or a text's letters fall apart.
func (p Problem) legibleSide() int {
	const photoSide, lineHeight = 100, 25
	text := strings.TrimSpace(p.Tone.Source().Text())
	if text == "" {
		return photoSide
	}
	size := p.Tone.Source().Fit(MaxPictureSide)
	return min(lineHeight*(1+strings.Count(text, "\n"))*MaxPictureSide/size.Y, MaxPictureSide)
}

// Advice is that of the problem, or says why a finished picture has come out nearly blank.
func (r Record) Advice() string {
	const blank, drawn = 0.02, 0.2 // These are shares of the board, and of the cells that the tones ask for.
	p := r.Problem
	if r.Result.Error == nil || r.Result.Ending == EndCancelled || float64(r.Result.Live) > blank*float64(p.Area()) {
		return p.Advice()
	}
	var wanted float64
	for _, tone := range p.Tone.Tones() {
		wanted += float64(tone)
	}
	switch {
	case float64(r.Result.Live) > drawn*wanted:
		return p.Advice()
	case p.Rule.IsLife() && wanted > blank*float64(p.Area()):
		return "The picture has hardly begun; give it more time"
	case p.Rule.IsLife():
		return "The picture is too light to draw; lower its brightness, or invert it"
	}
	return blankUnderRule
}
