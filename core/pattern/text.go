package pattern

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"stilllife/core/pattern/internal/guess"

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

type line = guess.Line

func errorAt(l line, format string, args ...any) error {
	return &SyntaxError{l.Number, fmt.Sprintf(format, args...)}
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
		for _, l := range guess.Split(strings.ReplaceAll(text, "\x00", "")) {
			if l.Text != "" {
				out.WriteString(marker + l.Text + "\n")
			}
		}
	}
	return out.String()
}
