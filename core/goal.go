package core

import (
	"cmp"
	"fmt"
	"slices"
)

// The longest side of a board, and of one for the goal Picture.
const (
	MaxSide        = 500
	MaxPictureSide = 2000
)

// Goal says which still life is best. The empty string means Most.
type Goal string

// The goals. Picture asks for the closest match to the problem's Tone.
const (
	Most    Goal = "max"
	Fewest  Goal = "min"
	Picture Goal = "picture"
)

var goals = []Goal{Most, Fewest, Picture}

// goalSpec is all there is to know about a goal. Other code asks for one of these traits, not for the goal's name.
type goalSpec struct {
	// title names it in a refusal.
	title             string
	maxSide           int
	supports          []Feature
	shaded, minimises bool
	// beyondBound says on which side of a bound no board lies. It is empty unless the goal counts cells.
	beyondBound string
}

var goalSpecs = map[Goal]goalSpec{
	Most: {
		title: "the goal of the most cells", maxSide: MaxSide, beyondBound: "over",
		supports: []Feature{FeatureRule, FeatureSymmetry, FeatureConnected, FeatureOutline, FeaturePins, FeatureStart},
	},
	Fewest: {
		title: "the goal of the fewest cells", maxSide: MaxSide, beyondBound: "under", minimises: true,
		supports: []Feature{FeatureFewest, FeatureRule, FeatureSymmetry, FeatureConnected, FeatureOutline, FeaturePins, FeatureStart},
	},
	Picture: {
		title: "a picture", maxSide: MaxPictureSide, shaded: true, minimises: true,
		supports: []Feature{FeaturePicture, FeatureRule, FeaturePins, FeatureStart},
	},
}

// spec takes an unknown goal for Most, so that a size can be read before the goal is refused.
func (g Goal) spec() goalSpec {
	if spec, known := goalSpecs[g]; known {
		return spec
	}
	return goalSpecs[Most]
}

// MaxSide is the longest side of a board for the goal.
func (g Goal) MaxSide() int { return g.spec().maxSide }

// Supports reports whether a problem with the goal may have a feature.
func (g Goal) Supports(f Feature) bool { return slices.Contains(g.spec().supports, f) }

// CountsCells reports whether the goal ranks boards by their live cells. Only then
// are there bounds, targets, counts and alternatives.
func (g Goal) CountsCells() bool { return g.spec().beyondBound != "" }

// Shaded reports whether the goal needs the problem's Tone, so that its boards are meant to be seen as shades.
func (g Goal) Shaded() bool { return g.spec().shaded }

// Minimises reports whether less is better: fewer live cells, or a lower error of a picture.
func (g Goal) Minimises() bool { return g.spec().minimises }

func (g Goal) takes(width, height int) bool {
	return min(width, height) >= 1 && max(width, height) <= g.MaxSide()
}

func (g Goal) sizeError(text string) error {
	return &InputError{"size", fmt.Sprintf("each side is a whole number from 1 to %d, as in 20 or 30x20, not %q", g.MaxSide(), text)}
}

// validate checks that a problem has what its goal needs, and nothing that the goal cannot take.
func (g Goal) validate(p Problem) error {
	if !slices.Contains(goals, cmp.Or(g, Most)) {
		return &InputError{"goal", notOneOf(g, goals)}
	}
	if err := p.SupportedBy(g.spec().title, g.spec().supports...); err != nil || !g.Shaded() {
		return err
	}
	return p.validateTone()
}
