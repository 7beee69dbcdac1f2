package life

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

const countsPattern = `((?:\d-?[aceijknqrtwyz]*)*)`

var (
	birthFirst    = regexp.MustCompile(`^b` + countsPattern + `(?:[/_]?s` + countsPattern + `|/` + countsPattern + `)?$`)
	survivalFirst = regexp.MustCompile(`^(?:s` + countsPattern + `[/_]?|` + countsPattern + `/)b?` + countsPattern + `$`)
	countPattern  = regexp.MustCompile(`(\d)(-?)([a-z]*)`)
	markingSuffix = regexp.MustCompile(`(history|super|bellman)$`)
	twoStates     = regexp.MustCompile(`^([^/]*/[^/]*)/[cg]?2$`)

	boundedGrids = map[byte]string{'t': "a torus", 'p': "a bounded plane", 'k': "a Klein bottle", 'c': "a cross-surface", 's': "a sphere"}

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
// a name in common use; in any case, and with or without a suffix such as History. Its error names what it cannot take.
func ParseRule(text string) (Rule, error) {
	plain := strings.ToLower(strings.Join(strings.Fields(text), ""))
	if _, grid, bounded := strings.Cut(plain, ":"); bounded && grid != "" && boundedGrids[grid[0]] != "" {
		return Rule{}, fmt.Errorf("%.60q names %s, and only the open plane is searched; leave out the colon and what follows it", text, boundedGrids[grid[0]])
	}
	if unmarked := markingSuffix.ReplaceAllString(plain, ""); unmarked != plain {
		plain = cmp.Or(unmarked, "life")
	}
	plain = twoStates.ReplaceAllString(plain, "$1")
	if rule, named := ruleNamed(plain); named {
		return rule, nil
	}
	var births, survivals string
	if m := birthFirst.FindStringSubmatch(plain); m != nil && plain != "b" {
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
