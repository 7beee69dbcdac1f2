package core

import (
	"fmt"
	"slices"

	"stilllife/core/life"
)

// A Feature is one way in which a problem differs from the plain one, which asks
// for the most cells of Life on a free board. Whatever takes a problem lists the
// features that it supports, so a new one is refused until it is listed there.
type Feature string

// The features that a problem may have.
const (
	FeatureRule      Feature = "rule"
	FeatureFewest    Feature = "fewest"
	FeaturePicture   Feature = "picture"
	FeatureSymmetry  Feature = "symmetry"
	FeatureConnected Feature = "connected"
	FeatureOutline   Feature = "outline"
	FeaturePins      Feature = "pins"
	FeatureStart     Feature = "start"
)

type featureSpec struct {
	name Feature
	// field is the Field of an InputError about it.
	field string
	// narrows says that a result holds only under it, so that Conditions has to name it.
	narrows bool
	// words describes it, and is empty if the problem does not have it.
	words func(Vocabulary, Problem) string
}

var featureSpecs = []featureSpec{
	{FeatureRule, "rule", true, func(_ Vocabulary, p Problem) string { return onlyIf(!p.Rule.IsLife(), "the rule "+p.Rule.String()) }},
	{FeatureFewest, "goal", true, func(_ Vocabulary, p Problem) string { return onlyIf(p.Goal == Fewest, "the fewest cells") }},
	{FeaturePicture, "goal", false, func(_ Vocabulary, p Problem) string { return onlyIf(p.Goal == Picture, "pictures") }},
	{FeatureSymmetry, "symmetry", true, func(v Vocabulary, p Problem) string {
		return onlyIf(len(p.Symmetry.Group()) > 1, v.theSymmetry(p.Symmetry))
	}},
	{FeatureConnected, "connected", true, func(_ Vocabulary, p Problem) string { return onlyIf(p.Connected, "all cells in one piece") }},
	{FeatureOutline, "outline", true, func(_ Vocabulary, p Problem) string { return p.outlineWords() }},
	{FeaturePins, "pins", true, func(_ Vocabulary, p Problem) string {
		live, dead := p.Pins.Count(life.Live), p.Pins.Count(life.Dead)
		return onlyIf(live+dead > 0, fmt.Sprintf("%s (%d live, %d dead)", plural(live+dead, "pinned cell"), live, dead))
	}},
	{FeatureStart, "start", false, func(_ Vocabulary, p Problem) string { return onlyIf(!p.Start.IsZero(), "a start board") }},
}

func onlyIf(condition bool, words string) string {
	if condition {
		return words
	}
	return ""
}

// Features lists those that the problem has.
func (p Problem) Features() (features []Feature) {
	for _, f := range featureSpecs {
		if f.words(FlagWords, p) != "" {
			features = append(features, f.name)
		}
	}
	return features
}

// SupportedBy returns an *InputError unless all the problem's features are among
// those supported. The error says who does not support which, as in "a claim".
func (p Problem) SupportedBy(who string, supported ...Feature) error {
	return FlagWords.supports(who, p, supported)
}

func (v Vocabulary) supports(who string, p Problem, supported []Feature) error {
	for _, f := range featureSpecs {
		if !slices.Contains(supported, f.name) && f.words(v, p) != "" {
			return &InputError{f.field, who + " does not support " + f.words(v, p)}
		}
	}
	return nil
}
