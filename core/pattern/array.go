package pattern

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"stilllife/core/pattern/internal/guess"
)

var (
	rowBreak  = regexp.MustCompile(`][\s,]*\[|\|`)
	textBreak = regexp.MustCompile(`["']\s*,\s*["']`)
	array2d   = regexp.MustCompile(`array2d\([^,]*,\s*(\d+)\.\.(\d+)\s*,`)
)

// readArray takes the last of a solver's solutions, which is its best.
func readArray(p *Pattern, lines []line) error {
	lines = p.takeComments(lines)
	solutions := slices.DeleteFunc(strings.Split(guess.Joined(lines), "---------- "), func(text string) bool { return !guess.ArrayStart.MatchString(text) })
	at := lines[slices.IndexFunc(lines, func(l line) bool { return strings.Contains(l.Text, "[") })]
	if len(solutions) == 0 {
		return errorAt(at, "the array holds no cells")
	} else if len(solutions) > 1 {
		p.warnf("there are %d solutions; only the last is read", len(solutions))
	}
	text := solutions[len(solutions)-1]
	start, end := guess.ArrayStart.FindStringIndex(text)[0], strings.LastIndex(text, "]")
	if end < start || strings.Count(text, "[") != strings.Count(text, "]") {
		return errorAt(at, "the array is not closed, so it may have been cut short")
	}
	if guess.TableRowStart.MatchString(strings.TrimLeft(text[end+1:], " ,;)}")) {
		return errorAt(at, "cells follow the end of the array")
	}
	texts, ok := arrayRows(text[:start], text[start:end])
	if !ok {
		return errorAt(at, "the array does not say where its rows end")
	}
	var rows []line
	for _, row := range texts {
		row = strings.Trim(row, " [],")
		if row == "" {
			continue
		}
		if !at.Rewritten(row).TableRow() {
			return errorAt(at, "%q is not a row of cells; use 1 for live and 0 for dead", clip(row))
		}
		rows = append(rows, at.Rewritten(row))
	}
	return readTable(p, rows)
}

func arrayRows(before, body string) (rows []string, ok bool) {
	if bounds := array2d.FindStringSubmatch(before); bounds != nil {
		first, _ := strconv.Atoi(bounds[1])
		last, _ := strconv.Atoi(bounds[2])
		for row := range slices.Chunk(strings.Split(body, ","), max(last-first+1, 1)) {
			rows = append(rows, strings.Join(row, ","))
		}
		return rows, true
	}
	switch {
	case rowBreak.MatchString(body), strings.Count(body, "[") > 1:
		return rowBreak.Split(body, -1), true
	case strings.ContainsAny(body, `"'`):
		return textBreak.Split(body, -1), true
	}
	return nil, false
}
