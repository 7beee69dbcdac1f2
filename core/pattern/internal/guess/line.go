package guess

import (
	"html"
	"regexp"
	"strings"
	"unicode"
)

// A Line is trimmed of white space, and remembers its place in the file.
type Line struct {
	Number int
	Indent int
	Text   string
	Raw    string // before it was trimmed
}

func (l Line) Comment() bool { return strings.HasPrefix(l.Text, "#") || strings.HasPrefix(l.Text, "!") }

// Content reports whether the line could hold cells.
func (l Line) Content() bool { return l.Text != "" && !l.Comment() }

// typography undoes what editors and web pages do to plain text.
var typography = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n", "\u0085", "\n",
	"\ufeff", "", "\u200b", "", "\u200c", "", "\u200d", "", "\u200e", "", "\u200f", "", "\u2060", "", "\u00ad", "",
	"\u00a0", " ", "\u202f", " ", "…", "...", "−", "-",
)

var (
	htmlBreak      = regexp.MustCompile(`(?i)<br ?/?>\n?`)
	terminalColour = regexp.MustCompile(`\x1b\[[\d;]*[mK]`)
)

func Split(text string) []Line {
	text = htmlBreak.ReplaceAllString(terminalColour.ReplaceAllString(typography.Replace(text), ""), "\n")
	var lines []Line
	for raw := range strings.SplitSeq(text, "\n") {
		l := Line{Number: len(lines) + 1, Text: raw, Raw: raw}
		if !l.Comment() {
			raw = html.UnescapeString(raw)
		}
		// Mail and chat quote with >.
		l.Text = strings.TrimLeftFunc(raw, func(r rune) bool { return unicode.IsSpace(r) || r == '>' })
		l.Indent, l.Text = len(raw)-len(l.Text), strings.TrimSpace(l.Text)
		lines = append(lines, l)
	}
	return lines
}
