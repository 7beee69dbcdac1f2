package study

import (
	"fmt"
	"slices"
	"strings"

	"stilllife/core"
)

// An Axis is a parameter that a study varies.
type Axis struct {
	// Name is that of the parameter, and Values those that it takes in the methods that use it.
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// A Candidate is a named choice of settings. Values has them by the names of their parameters; all others are the plan's.
type Candidate struct {
	Name   string            `json:"name"`
	Values map[string]string `json:"values"`
}

// Variant is a method, with a value of each varied parameter that it uses. Several
// parameters, and their values, are joined by commas. A Candidate has no Vary, and its name as the Value.
type Variant struct {
	Method      core.Method
	Vary, Value string
}

func (v Variant) String() string {
	words := []string{string(v.Method)}
	if v.isCandidate() {
		return v.Value
	}
	for i, name := range SplitList(v.Vary) {
		words = append(words, name+"="+v.values()[i])
	}
	return strings.Join(words, " ")
}

func (v Variant) isCandidate() bool { return v.Vary == "" && v.Value != "" }

// values has one for each name in Vary.
func (v Variant) values() []string {
	values := strings.SplitN(v.Value, ",", len(SplitList(v.Vary)))
	return append(values, make([]string, len(SplitList(v.Vary))-len(values))...)
}

// plainLabel names the variant as the window does. A method that is all the same in a study may be left out.
func (v Variant) plainLabel(withMethod bool) string {
	if v.isCandidate() {
		return v.Value
	}
	var words []string
	if withMethod || v.Vary == "" {
		words = append(words, core.PlainWords.Method(v.Method))
	}
	for i, name := range SplitList(v.Vary) {
		words = append(words, core.PlainWords.Setting(name, v.values()[i]))
	}
	return strings.Join(words, ", ")
}

// variantOf returns the variant whose runs a group of the plan has.
func (p Plan) variantOf(g Group) Variant {
	var names []string
	for _, axis := range p.Axes() {
		if parameter, _ := core.ParameterNamed(axis.Name); parameter.AppliesTo(g.Method) {
			names = append(names, axis.Name)
		}
	}
	return Variant{g.Method, strings.Join(names, ","), g.Value}
}

// valuesOf returns what a variant sets, by the names of the parameters.
func (p Plan) valuesOf(v Variant) map[string]string {
	if i := slices.IndexFunc(p.Candidates, func(c Candidate) bool { return v.isCandidate() && c.Name == v.Value }); i >= 0 {
		return p.Candidates[i].Values
	}
	values := map[string]string{}
	for i, name := range SplitList(v.Vary) {
		values[name] = v.values()[i]
	}
	return values
}

// Variable reports whether a study can vary the parameter.
func Variable(p core.Parameter) bool { return p.Name != "seed" && p.Name != "threads" }

// Axes lists Vary and AlsoVary.
func (p Plan) Axes() []Axis {
	if p.Vary == "" {
		return nil
	}
	return append([]Axis{{p.Vary, p.Values}}, p.AlsoVary...)
}

// WithAxes returns the plan with other varied parameters.
func (p Plan) WithAxes(axes ...Axis) Plan {
	p.Vary, p.Values, p.AlsoVary = "", nil, nil
	if len(axes) > 0 {
		p.Vary, p.Values = axes[0].Name, axes[0].Values
	}
	if len(axes) > 1 {
		p.AlsoVary = axes[1:]
	}
	return p
}

func (p Plan) varies(name string) bool {
	return slices.ContainsFunc(p.Axes(), func(a Axis) bool { return a.Name == name })
}

// Variants lists what is compared at each size.
func (p Plan) Variants() (variants []Variant) {
	for _, method := range p.Methods {
		for _, c := range p.Candidates {
			variants = append(variants, Variant{Method: method, Value: c.Name})
		}
		if len(p.Candidates) == 0 {
			variants = append(variants, p.combinations(method)...)
		}
	}
	return variants
}

// combinations has a variant for each choice of a value from each axis that a method uses.
func (p Plan) combinations(method core.Method) []Variant {
	extend := func(list, item string) string { return strings.TrimPrefix(list+","+item, ",") }
	variants := []Variant{{Method: method}}
	for _, axis := range p.Axes() {
		if parameter, _ := core.ParameterNamed(axis.Name); !parameter.AppliesTo(method) {
			continue
		}
		var longer []Variant
		for _, v := range variants {
			for _, value := range axis.Values {
				longer = append(longer, Variant{method, extend(v.Vary, axis.Name), extend(v.Value, value)})
			}
		}
		variants = longer
	}
	return variants
}

func unvariable(name string) error {
	return refusal("vary", fmt.Sprintf("%q is not a parameter that a study can vary", name))
}

func (p Plan) validateVariation(words core.Vocabulary) error {
	var names []string
	combinations := 1
	for _, axis := range p.Axes() {
		parameter, known := core.ParameterNamed(axis.Name)
		names, combinations = append(names, axis.Name), combinations*len(axis.Values)
		switch {
		case !known || !Variable(parameter):
			return unvariable(axis.Name)
		case len(axis.Values) == 0 || repeats(axis.Values):
			return refusal("vary", "give at least one value, and each only once, as in 2,4,8")
		case repeats(names):
			return refusal("vary", "give each parameter only once")
		case combinations > MaxRuns:
			return errTooMany
		case !slices.ContainsFunc(p.Methods, parameter.AppliesTo) && p.Methods[0].Title() != "":
			return refusal("vary", "none of these methods uses "+strings.TrimSpace(words.Setting(axis.Name, "")))
		}
	}
	return p.validateCandidates()
}

func (p Plan) validateCandidates() error {
	var names []string
	for _, c := range p.Candidates {
		names = append(names, c.Name)
	}
	switch {
	case p.Vary == "" && len(p.AlsoVary) > 0:
		return refusal("vary", "a second parameter needs a first one")
	case names != nil && (p.Vary != "" || len(p.Methods) > 1):
		return refusal("vary", "named settings are compared for one method, and with no varied parameter")
	case repeats(names) || slices.Contains(names, ""):
		return refusal("vary", "each candidate needs a name of its own")
	}
	return nil
}
