package pattern

import (
	"bytes"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// decode reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark.
// Cells are ASCII, so taking anything else for Windows-1252 can only garble comments.
func decode(data []byte) (string, error) {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	head := string(data[:min(len(data), 4)]) + "????"
	from := utf16.UTF8BOM
	switch {
	case starts("\xff\xfe\x00\x00"), head[1:4] == "\x00\x00\x00":
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\x00\x00"):
		from = utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case starts("\xff\xfe"), head[1] == 0:
		from = utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case starts("\xfe\xff"), head[0] == 0:
		from = utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	case !utf8.Valid(data):
		from, data = charmap.Windows1252, bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	}
	decoded, err := from.NewDecoder().Bytes(data)
	text := strings.TrimRight(string(decoded), "\x00\x1a")
	if err != nil || strings.ContainsRune(text, 0) {
		return "", &SyntaxError{0, "this is not text, nor a PNG, SVG or GIF exported by Still Life"}
	}
	return text, nil
}

// A line is trimmed of white space, and remembers its place in the file.
type line struct {
	number int
	indent int
	text   string
	raw    string // before it was trimmed
}

func (l line) errorf(format string, args ...any) error {
	return &SyntaxError{l.number, fmt.Sprintf(format, args...)}
}

func (l line) comment() bool { return strings.HasPrefix(l.text, "#") || strings.HasPrefix(l.text, "!") }

// content reports whether the line could hold cells.
func (l line) content() bool { return l.text != "" && !l.comment() }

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

func splitLines(text string) []line {
	text = htmlBreak.ReplaceAllString(terminalColour.ReplaceAllString(typography.Replace(text), ""), "\n")
	var lines []line
	for raw := range strings.SplitSeq(text, "\n") {
		l := line{number: len(lines) + 1, text: raw, raw: raw}
		if !l.comment() {
			raw = html.UnescapeString(raw)
		}
		// Mail and chat quote with >.
		l.text = strings.TrimLeftFunc(raw, func(r rune) bool { return unicode.IsSpace(r) || r == '>' })
		l.indent, l.text = len(raw)-len(l.text), strings.TrimSpace(l.text)
		lines = append(lines, l)
	}
	return lines
}

var (
	blockOpen  = regexp.MustCompile("(?i)(\\[(code|pre|quote)(=[^]]*)?]|<(pre|code|nowiki)\\b[^>]*>|^code:\\s*(select all)?|^select all|(```+|~~~+)([a-z]*$)?|`)+")
	blockClose = regexp.MustCompile("(?i)\\[/(code|pre|quote)]|</(pre|code|nowiki)>|~~~|`")
)

// unwrap returns the inside of the first code block of a forum post or chat
// message, or all the lines if a pattern comes before any such block.
func unwrap(lines []line) []line {
	for i, l := range lines {
		if l.comment() {
			continue
		}
		marker := blockOpen.FindStringIndex(l.text)
		if marker == nil {
			if rleHeader.MatchString(l.text) || rleBody.MatchString(l.text) && strings.HasSuffix(l.text, "!") {
				break
			}
			continue
		}
		inside := slices.Clone(lines[i:])
		inside[0].text = strings.TrimSpace(l.text[marker[1]:])
		inside = untilClosed(inside)
		if format, _ := sniff(inside); format != "" {
			return inside
		}
	}
	return lines
}

func untilClosed(lines []line) []line {
	for i, l := range lines {
		if marker := blockClose.FindStringIndex(l.text); marker != nil && !l.comment() {
			lines[i].text = strings.TrimSpace(l.text[:marker[0]])
			return lines[:i+1]
		}
	}
	return lines
}

// clip shortens a piece of input for an error message.
func clip(text string) string {
	if runes := []rune(text); len(runes) > 40 {
		return string(runes[:40]) + "…"
	}
	return text
}

// commentLines keeps a user's text, whatever it holds, behind a comment marker.
func commentLines(marker string, texts ...string) string {
	var out strings.Builder
	for _, text := range texts {
		for _, l := range splitLines(strings.ReplaceAll(text, "\x00", "")) {
			if l.text != "" {
				out.WriteString(marker + l.text + "\n")
			}
		}
	}
	return out.String()
}
