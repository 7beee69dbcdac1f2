package life

import (
	"slices"
	"strings"
	"unicode"
)

// Preset is a rule with a name.
type Preset struct {
	Name string
	Rule Rule
}

type namedRule struct{ name, births, survivals string }

var presetRules = []namedRule{
	{"Life", "3", "23"}, {"HighLife", "36", "23"}, {"Day & Night", "3678", "34678"},
	{"Maze", "3", "12345"}, {"Life without Death", "3", "012345678"}, {"2x2", "36", "125"},
}

// otherRules are understood by name, but not offered.
var otherRules = []namedRule{
	{"Conway", "3", "23"}, {"Conway's Life", "3", "23"}, {"Conway's Game of Life", "3", "23"}, {"Game of Life", "3", "23"},
	{"tlife", "3", "2-i34q"}, {"DryLife", "37", "23"}, {"DrighLife", "367", "23"}, {"Pedestrian Life", "38", "23"},
	{"EightLife", "3", "238"}, {"HoneyLife", "38", "238"}, {"DotLife", "3", "023"}, {"LowLife", "3", "13"},
	{"Pseudo Life", "357", "238"}, {"Long Life", "345", "5"}, {"3-4 Life", "34", "34"}, {"Seeds", "2", ""},
	{"Live Free or Die", "2", "0"}, {"Serviettes", "234", ""}, {"Morley", "368", "245"}, {"Move", "368", "245"},
	{"Mazectric", "3", "1234"}, {"Flock", "3", "12"}, {"Coral", "3", "45678"}, {"Amoeba", "357", "1358"},
	{"Diamoeba", "35678", "5678"}, {"Anneal", "4678", "35678"}, {"Assimilation", "345", "4567"}, {"Coagulations", "378", "235678"},
	{"Stains", "3678", "235678"}, {"Walled Cities", "45678", "2345"}, {"Gnarl", "1", "1"}, {"Replicator", "1357", "1357"},
	{"Fredkin", "1357", "02468"}, {"Just Friends", "2-a", "12"}, {"2x2 2", "3678", "1258"},
}

func (n namedRule) rule() Rule {
	rule, _ := ruleOf(n.births, n.survivals)
	return rule
}

// Presets lists a few, Life first.
func Presets() (presets []Preset) {
	for _, n := range presetRules {
		presets = append(presets, Preset{n.name, n.rule()})
	}
	return presets
}

func ruleNamed(text string) (Rule, bool) {
	for _, n := range slices.Concat(presetRules, otherRules) {
		if nameOf(n.name) == nameOf(text) {
			return n.rule(), true
		}
	}
	return Rule{}, false
}

// nameOf keeps only the letters and digits, in lower case.
func nameOf(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, strings.ReplaceAll(text, "&", "and"))
}
