package core

import (
	"cmp"
	"fmt"

	"stilllife/core/life"
)

// A Vocabulary is the names that a message gives to methods, symmetries and settings.
type Vocabulary int

const (
	// FlagWords are those of the command line, as in mabe-1f and rotate180. The functions without a Vocabulary use them.
	FlagWords Vocabulary = iota
	// PlainWords are those of the window's menus.
	PlainWords
)

var shortTitles = map[Method]string{
	Auto: "Automatic", Exact: "Fast proof", BE: "Bucket elimination", Tabu: "Tabu search",
	EA: "Evolutionary", MA: "Memetic", MABE: "MABE", MABE1F: "MABE 1F", MABE2F: "MABE 2F",
}

// Method is short. In plain words it is made of words of the method's Title.
func (v Vocabulary) Method(m Method) string {
	return v.either(string(m), cmp.Or(shortTitles[m], string(m)))
}

var symmetryTitles = map[life.Symmetry]string{
	life.NoSymmetry: "None", life.Full: "All eight",
	life.Mirror: "Left-right", life.Flip: "Top-bottom", life.Mirror2: "Both axes",
	life.Rotate180: "Half turn", life.Rotate90: "Quarter turn",
	life.Diagonal: "Diagonal", life.Antidiagonal: "Other diagonal", life.Diagonal2: "Both diagonals",
}

// Symmetry names one.
func (v Vocabulary) Symmetry(s life.Symmetry) string {
	return v.either(string(s), cmp.Or(symmetryTitles[s], string(s)))
}

// Setting gives a parameter with a value, by the parameter's Name.
func (v Vocabulary) Setting(name, value string) string {
	if p, ok := ParameterNamed(name); ok && v == PlainWords {
		name = p.Label
	}
	return name + " " + value
}

// either picks the words for this vocabulary.
func (v Vocabulary) either(flagWords, plainWords string) string {
	if v == FlagWords {
		return flagWords
	}
	return plainWords
}

// theSymmetry quotes a title, which would not read as a name in a sentence.
func (v Vocabulary) theSymmetry(s life.Symmetry) string {
	return v.either("the symmetry "+string(s), fmt.Sprintf("the symmetry “%s”", v.Symmetry(s)))
}

func (v Vocabulary) size(p Problem) string {
	return v.either(p.Size(), fmt.Sprintf("%d × %d", p.Width, p.Height))
}
