package pattern

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// What programs put around the cells of a table: long numbers, labels, and its size.

var (
	fieldGap  = regexp.MustCompile(`[,;\s]+`)
	longBit   = regexp.MustCompile(`(?i)(?:-?(0)|(1))\.0+(?:e[-+]0+)?`)
	longBits  = regexp.MustCompile(`(?i)^(?:(?:-?0|1)\.0+(?:e[-+]0+)?(?:[,;\s]+|$))+$`)
	rowLabel  = regexp.MustCompile(`^"?\d+"?(?:[,;\t]| +)`)
	sizeLine  = regexp.MustCompile(`^(\d{1,4})(?:(?:[\s,;]+|\s*x\s*)(\d{1,4}))?$`)
	labelTrim = strings.NewReplacer(`"`, "", "V", "")
)

func (l line) rewritten(text string) line { return line{number: l.number, text: text, raw: text} }

func (l line) fields() []string { return fieldGap.Split(strings.Trim(l.text, ",;"), -1) }

// bareTable leaves only the cells. It changes nothing in a text that is no such table.
func bareTable(lines []line) ([]line, error) {
	lines = slices.Clone(lines)
	var content []int
	for i, l := range lines {
		if longBits.MatchString(l.text) { // as from NumPy's savetxt
			lines[i] = l.rewritten(strings.Join(fieldGap.Split(longBit.ReplaceAllString(l.text, "$1$2"), -1), ","))
		}
		if l.content() || l.tableRow() {
			content = append(content, i)
		}
	}
	if len(content) < 2 {
		return lines, nil
	}
	head, body := lines[content[0]], lines[content[0]+1:content[len(content)-1]+1]
	rows, labelled := withoutLabels(head, body)
	if labelled {
		copy(body, rows)
	} else if sized, err := statesSize(head, body); err != nil || !sized {
		return lines, err
	}
	return slices.Delete(lines, content[0], content[0]+1), nil
}

// countsUp reports whether labels run 0, 1, 2 or 1, 2, 3, as pandas and R write them.
func countsUp(labels []string) bool {
	first, _ := strconv.Atoi(labelTrim.Replace(labels[0]))
	for i, label := range labels {
		if labelTrim.Replace(label) != strconv.Itoa(first+i) {
			return false
		}
	}
	return first == 0 || first == 1
}

// withoutLabels reports whether the head numbers the columns, and takes any numbers off the rows.
func withoutLabels(head line, body []line) (rows []line, labelled bool) {
	columns := head.rewritten(strings.TrimPrefix(head.text, `""`)).fields()
	if len(columns) < 2 || !countsUp(columns) {
		return nil, false
	}
	var labels []string
	for _, l := range body {
		labels, rows = append(labels, l.fields()[0]), append(rows, l.rewritten(rowLabel.ReplaceAllString(l.text, "")))
	}
	suit := func(rows []line) bool {
		return !slices.ContainsFunc(rows, func(l line) bool { return len(l.fields()) != len(columns) || !l.tableRow() })
	}
	if countsUp(labels) && suit(rows) {
		return rows, true
	}
	return body, len(columns) > 2 && suit(body)
}

// statesSize reports whether the head gives the size of the grid below it, in either order.
func statesSize(head line, body []line) (bool, error) {
	size := sizeLine.FindStringSubmatch(head.text)
	listed := !slices.ContainsFunc(body, func(l line) bool { return l.content() && !coordinate.MatchString(l.text) })
	if size == nil || head.tableRow() || listed || slices.ContainsFunc(body, func(l line) bool { return !l.tableRow() }) {
		return false, nil
	}
	width, separator := 0, separatorOf(body)
	for _, l := range body {
		width = max(width, len(l.marks(separator)))
	}
	if size[2] == "" {
		size[2] = size[1]
	}
	across, down := strconv.Itoa(width), strconv.Itoa(len(body))
	if !slices.Equal(size[1:], []string{across, down}) && !slices.Equal(size[1:], []string{down, across}) {
		return false, head.errorf("this gives the size %s x %s, but the grid below is %s x %s", size[1], size[2], across, down)
	}
	return true, nil
}
