package pattern

import (
	"regexp"
	"strings"
)

var (
	lifeRule   = regexp.MustCompile(`^(?:b3[/_]?s(?:23|32)|s(?:23|32)[/_]?b3|(?:23|32)/3|life|conway(?:['’]?s ?(?:game of )?life)?)(history|super|bellman)?$`)
	gridSuffix = regexp.MustCompile(`^[ptkcs][-+*,\d]*$`)
)

// readRule accepts the spellings of Conway's Life, and returns how many cell
// states that one has.
func (p *Pattern) readRule(l line, rule string) (states int, err error) {
	name, grid, bounded := strings.Cut(strings.ToLower(rule), ":")
	match := lifeRule.FindStringSubmatch(name)
	switch {
	case match == nil:
		return 0, l.errorf("the rule is %q, not Conway's Life (B3/S23)", clip(rule))
	case bounded && !gridSuffix.MatchString(grid):
		return 0, l.errorf("the rule %q ends in something that is no bounded grid", clip(rule))
	case bounded:
		p.warnf(
			"the rule %s names a bounded grid; the pattern is read on the open plane, where it may behave differently", clip(rule))
	}
	return map[string]int{"": 2, "history": 7, "super": 26, "bellman": 26}[match[1]], nil
}

var gluedRule = regexp.MustCompile(`^((?i:Life(?:History|Super|Bellman))|(?i:B3/S23))([.bo$A-X\d][.bo$A-X\d!]*)$`)

// unglue takes the start of a body off a rule, where a forum has lost the line break between them.
func unglue(rule string) string {
	if m := gluedRule.FindStringSubmatch(rule); m != nil && strings.ContainsAny(m[2], "$!") && (m[1][0]|' ' == 'l' || m[2][0] < '0' || m[2][0] > '9') {
		return m[1]
	}
	return rule
}
