package life

import (
	"errors"
	"fmt"
	"image"
	"math/bits"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Preset is a rule with a name.
type Preset struct {
	Name string
	Rule Rule
}

// Presets lists a few, Life first.
func Presets() (presets []Preset) {
	for _, p := range [][3]string{
		{"Life", "3", "23"}, {"HighLife", "36", "23"}, {"Day & Night", "3678", "34678"},
		{"Maze", "3", "12345"}, {"Life without Death", "3", "012345678"}, {"2x2", "36", "125"},
	} {
		rule, _ := ruleOf(p[1], p[2])
		presets = append(presets, Preset{p[0], rule})
	}
	return presets
}

// henselShapes draws one arrangement for each of Hensel's letters, by the number of
// neighbours; an octal digit is a row. Five to seven are the complements of three to one.
var henselShapes = [5]map[byte]uint16{
	1: {'c': 0o400, 'e': 0o200},
	2: {'a': 0o600, 'c': 0o500, 'e': 0o240, 'i': 0o050, 'k': 0o410, 'n': 0o104},
	3: {'a': 0o640, 'c': 0o504, 'e': 0o250, 'i': 0o700, 'j': 0o340, 'k': 0o214, 'n': 0o540, 'q': 0o304, 'r': 0o450, 'y': 0o414},
	4: {
		'a': 0o740, 'c': 0o505, 'e': 0o252, 'i': 0o550, 'j': 0o254, 'k': 0o614, 'n': 0o704,
		'q': 0o314, 'r': 0o650, 't': 0o454, 'w': 0o344, 'y': 0o514, 'z': 0o154,
	},
}

const centreBit, neighbourBits = 0o020, 0o757

// A kind is a number of neighbours and a letter, which is 0 for none and for eight.
type kind struct {
	count  int
	letter byte
}

// kinds groups the arrangements of neighbours.
var kinds = sync.OnceValue(func() map[kind][]uint16 {
	all := map[kind][]uint16{{0, 0}: {0}, {8, 0}: {neighbourBits}}
	for count, shapes := range henselShapes {
		for letter, shape := range shapes {
			for o := range Orientation(8) {
				turned := orientBlock(shape, o)
				if all[kind{count, letter}] = append(all[kind{count, letter}], turned); count < 4 {
					all[kind{8 - count, letter}] = append(all[kind{8 - count, letter}], turned^neighbourBits)
				}
			}
		}
	}
	return all
})

func orientBlock(block uint16, o Orientation) (turned uint16) {
	for ; block != 0; block &= block - 1 {
		i := bits.TrailingZeros16(block)
		p := o.Apply(image.Pt(i%3, i/3), image.Pt(3, 3))
		turned |= 1 << (3*p.Y + p.X)
	}
	return turned
}

func lettersOf(count int) (letters []byte) {
	for k := range kinds() {
		if k.count == count {
			letters = append(letters, k.letter)
		}
	}
	slices.Sort(letters)
	return letters
}

const countsPattern = `((?:\d-?[aceijknqrtwyz]*)*)`

var (
	birthFirst    = regexp.MustCompile(`^b` + countsPattern + `(?:[/_]?s` + countsPattern + `|/` + countsPattern + `)?$`)
	survivalFirst = regexp.MustCompile(`^(?:s` + countsPattern + `[/_]?|` + countsPattern + `/)b?` + countsPattern + `$`)
	countPattern  = regexp.MustCompile(`(\d)(-?)([a-z]*)`)
	conway        = regexp.MustCompile(`^conway(s(gameof)?life)?$`)

	otherFamilies = []struct {
		pattern *regexp.Regexp
		name    string
	}{
		{regexp.MustCompile(`^r\d+,c\d`), "a Larger than Life rule"},
		{regexp.MustCompile(`^map`), "a MAP rule, which need not be isotropic"},
		{regexp.MustCompile(`^[^/]*/[^/]*/[cg]?\d|^g\d+b|[cg]\d+$`), "a Generations rule, with more than two states"},
		{regexp.MustCompile(`^[bs\d/][^ ]*\d[a-z-]*h$|/s?h$`), "a rule of the hexagonal neighbourhood"},
		{regexp.MustCompile(`^[bs\d/][^ ]*v$`), "a rule of the von Neumann neighbourhood"},
	}
)

// ParseRule reads B/S or S/B notation with Hensel's letters, as in B3/S2-i34q, or
// the name of a Preset; in any case. Its error names what it cannot take.
func ParseRule(text string) (Rule, error) {
	plain := strings.ToLower(strings.Join(strings.Fields(text), ""))
	for _, p := range Presets() {
		if nameOf(p.Name) == nameOf(plain) || conway.MatchString(nameOf(plain)) {
			return p.Rule, nil
		}
	}
	var births, survivals string
	if m := birthFirst.FindStringSubmatch(plain); m != nil && strings.ContainsAny(plain, "/s") {
		births, survivals = m[1], m[2]+m[3]
	} else if m := survivalFirst.FindStringSubmatch(plain); m != nil {
		births, survivals = m[3], m[1]+m[2]
	} else {
		return Rule{}, foreignRule(text, plain)
	}
	rule, err := ruleOf(births, survivals)
	if err != nil {
		return Rule{}, fmt.Errorf("%q %w", text, err)
	}
	return rule, nil
}

func nameOf(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, strings.ReplaceAll(text, "&", "and"))
}

func foreignRule(text, plain string) error {
	for _, family := range otherFamilies {
		if family.pattern.MatchString(plain) {
			return fmt.Errorf("%.60q is %s; only two states and eight neighbours are taken", text, family.name)
		}
	}
	return fmt.Errorf("%.60q is not a rule such as B36/S23, B3/S2-i34q or HighLife", text)
}

func ruleOf(births, survivals string) (Rule, error) {
	var next [blocks]bool
	for centre, counts := range map[uint16]string{0: births, centreBit: survivals} {
		for _, m := range countPattern.FindAllStringSubmatch(counts, -1) {
			count, letters := int(m[1][0]-'0'), lettersOf(int(m[1][0]-'0'))
			if letters == nil || strings.Trim(m[3], string(letters)) != "" || m[2] != "" && m[3] == "" {
				return Rule{}, fmt.Errorf("has %s, and no neighbours lie like that", m[0])
			}
			for _, letter := range letters {
				if m[3] == "" || strings.Contains(m[3], string(letter)) == (m[2] == "") {
					for _, shape := range kinds()[kind{count, letter}] {
						next[shape|centre] = true
					}
				}
			}
		}
	}
	if next[0] {
		return Rule{}, errors.New("has B0, under which the empty plane comes to life, so that nothing bounded is still")
	}
	return newRule(next), nil
}

// String is the rule as Golly writes it.
func (r Rule) String() string { return "B" + r.counts(0) + "/S" + r.counts(centreBit) }

func (r Rule) counts(centre uint16) (text string) {
	for count := range 9 {
		var in, out string
		for _, letter := range lettersOf(count) {
			if r.Next(kinds()[kind{count, letter}][0] | centre) {
				in += string(letter)
			} else {
				out += string(letter)
			}
		}
		switch {
		case in == "":
		case out == "":
			text += fmt.Sprint(count)
		case len(in) > len(out)+1:
			text += fmt.Sprint(count, "-", out)
		default:
			text += fmt.Sprint(count, in)
		}
	}
	return text
}

// MarshalText writes the rule's String.
func (r Rule) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText is ParseRule.
func (r *Rule) UnmarshalText(text []byte) (err error) {
	*r, err = ParseRule(string(text))
	return err
}
