package guess

import (
	"regexp"
	"slices"
	"strings"
)

var (
	blockOpen  = regexp.MustCompile("(?i)(\\[(code|pre|quote)(=[^]]*)?]|<(pre|code|nowiki)\\b[^>]*>|^code:\\s*(select all)?|^select all|(```+|~~~+)([a-z]*$)?|`)+")
	blockClose = regexp.MustCompile("(?i)\\[/(code|pre|quote)]|</(pre|code|nowiki)>|~~~|`")
)

// unwrap returns the inside of the first code block of a forum post or chat
// message, or all the lines if a pattern comes before any such block.
func unwrap(lines []Line) []Line {
	for i, l := range lines {
		if l.Comment() {
			continue
		}
		marker := blockOpen.FindStringIndex(l.Text)
		if marker == nil {
			if RLEHeader.MatchString(l.Text) || rleBody.MatchString(l.Text) && strings.HasSuffix(l.Text, "!") {
				break
			}
			continue
		}
		inside := slices.Clone(lines[i:])
		inside[0].Text = strings.TrimSpace(l.Text[marker[1]:])
		inside = untilClosed(inside)
		if format, _ := sniff(inside); format != "" {
			return inside
		}
	}
	return lines
}

func untilClosed(lines []Line) []Line {
	for i, l := range lines {
		if marker := blockClose.FindStringIndex(l.Text); marker != nil && !l.Comment() {
			lines[i].Text = strings.TrimSpace(l.Text[:marker[0]])
			return lines[:i+1]
		}
	}
	return lines
}
