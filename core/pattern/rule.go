package pattern

import (
	"regexp"
	"strings"

	"stilllife/core/life"
)

var (
	markingSuffix = regexp.MustCompile(`(?i)(history|super|bellman)$`)
	gridSuffix    = regexp.MustCompile(`(?i)^[ptkcs][-+*,\d]*$`)
)

// ruleComment keeps the rule in a format that has no place for one.
const ruleComment = "Rule: "

// RuleOr is the rule that the file names, or else another.
func (p Pattern) RuleOr(other life.Rule) life.Rule {
	if p.ruled {
		return p.Rule
	}
	return other
}

// Under returns the pattern under another rule, which is given as a file would name it.
func (p Pattern) Under(rule string) (Pattern, error) {
	own := p.Rule
	if _, err := p.readRule(line{}, rule); err != nil {
		return p, err
	}
	if p.Rule != own {
		p.Run = nil // It no longer describes the pattern.
	}
	return p, nil
}

// TorusWarning is for whatever takes the cells onto the open plane. It is empty if the file names no torus.
func (p Pattern) TorusWarning() string {
	if p.Torus.IsZero() {
		return ""
	}
	return "the file names a bounded grid, the torus " + p.Torus.String() + "; the pattern is taken onto the open plane, where it may behave differently"
}

// HistoryWarning goes with LifeHistory that is written under a rule. It is empty for Life.
func HistoryWarning(rule life.Rule) string {
	if rule.IsLife() {
		return ""
	}
	return "Golly opens LifeHistory under " + rule.String() + " only from version 4.0 on; for an older one, export RLE"
}

// readRule returns how many cell states the rule has, counting its marks.
func (p *Pattern) readRule(l line, rule string) (states int, err error) {
	name, grid, bounded := strings.Cut(rule, ":")
	marks := markingSuffix.FindString(name)
	p.Rule, err = life.ParseRule(name)
	p.ruled = true
	p.Torus = life.Torus{}
	torus, onTorus := life.ParseTorus(grid)
	switch {
	case err != nil:
		return 0, errorAt(l, "the rule %v", err)
	case bounded && !gridSuffix.MatchString(grid):
		return 0, errorAt(l, "the rule %q ends in something that is no bounded grid", clip(rule))
	case onTorus:
		p.Torus = torus
	case bounded:
		p.warnf("the rule %s names a bounded grid; the pattern is read on the open plane, where it may behave differently", clip(rule))
	}
	return map[string]int{"": 2, "history": 7, "super": 26, "bellman": 26}[strings.ToLower(marks)], nil
}

// readRuleComment leaves alone a comment that only looks like one.
func (p *Pattern) readRuleComment(text string) bool {
	name, ok := strings.CutPrefix(text, ruleComment)
	if !ok {
		return false
	}
	rule, err := life.ParseRule(name)
	if err != nil {
		p.warnf("the comment on the rule is ignored: %v", err)
		return false
	}
	p.Rule, p.ruled = rule, true
	return true
}

// RuleLine is a comment for plaintext and pin grids; it is empty for Life.
func RuleLine(rule life.Rule) string {
	if rule.IsLife() {
		return ""
	}
	return "!" + ruleComment + rule.String() + "\n"
}

var gluedRule = regexp.MustCompile(`^((?i:Life(?:History|Super|Bellman))|(?i:B3/S23))([.bo$A-X\d][.bo$A-X\d!]*)$`)

// unglue takes the start of a body off a rule, where a forum has lost the line break between them.
func unglue(rule string) string {
	if m := gluedRule.FindStringSubmatch(rule); m != nil && strings.ContainsAny(m[2], "$!") && (m[1][0]|' ' == 'l' || m[2][0] < '0' || m[2][0] > '9') {
		return m[1]
	}
	return rule
}
