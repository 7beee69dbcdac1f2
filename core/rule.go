package core

import (
	"math"

	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// ParseRule is life.ParseRule with an *InputError.
func ParseRule(text string) (life.Rule, error) {
	rule, err := life.ParseRule(text)
	if err != nil {
		return rule, &InputError{"rule", err.Error()}
	}
	return rule, nil
}

// WithRule also gives any tone map the density of black that suits the rule. That
// is all the cells if the rule allows it, and else leaves a tenth to move in.
func (p Problem) WithRule(rule life.Rule) Problem {
	p.Rule = rule
	if p.Tone != nil {
		settings := p.Tone.Settings()
		settings.Density = mostDensity(rule)
		if settings.Density < 1 {
			settings.Density = math.Round(90*settings.Density) / 100
		}
		p.Tone = p.Tone.Source().Map(p.Tone.Size(), settings)
	}
	return p
}

// leastDensity leaves even a rule without any still life a valid setting.
const leastDensity = 0.01

func mostDensity(rule life.Rule) float64 { return max(cost.Density(rule), leastDensity) }
