package figure

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"stilllife/core/watch"
)

func number[N int | int64](n N) string { return humanize.Comma(int64(n)) }

// count gives a number with its noun, as in "1 move" and "1,200 moves".
func count(n int, noun string) string { return number(n) + " " + english.PluralWord(n, noun, "") }

// ScoreWords describes a board, as in "68 live" and "71 live, 3 unstable".
func ScoreWords(s watch.Score) string {
	if s.Violations == 0 {
		return number(s.Live) + " live"
	}
	return fmt.Sprintf("%s live, %s unstable", number(s.Live), number(s.Violations))
}

// shortScore is for a board that has little room, as in "68" and "71 ×3".
func shortScore(s watch.Score) string {
	if s.Violations == 0 {
		return number(s.Live)
	}
	return fmt.Sprintf("%s ×%d", number(s.Live), s.Violations)
}

// difference says how a count has changed, as in "2 fewer unstable cells".
func difference(before, after int, noun string) string {
	direction := "more"
	if after < before {
		direction = "fewer"
	}
	by := max(after-before, before-after)
	return fmt.Sprintf("%d %s %s", by, direction, english.PluralWord(by, noun, ""))
}

// letter names a parent.
func letter(parent int) string { return string(rune('A' + parent)) }

// series joins words as in "A, B and C".
func series(words []string) string { return english.WordSeries(words, "and") }

// titled joins the parts of a title, of which the first may be empty.
func titled(owner, step string) string {
	if owner == "" {
		return strings.ToUpper(step[:1]) + step[1:]
	}
	return owner + " · " + step
}

// childName is empty for the exact elimination, which makes no child.
func childName(child int64) string {
	if child == 0 {
		return ""
	}
	return "Child " + number(child)
}
