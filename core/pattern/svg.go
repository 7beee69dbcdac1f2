package pattern

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"html"
	"io"
	"regexp"
	"slices"
	"strings"
)

const (
	svgNamespace  = "urn:stilllife"
	svgStampStart = `<metadata><pattern xmlns="` + svgNamespace + `">`
	// maxSVGBytes is several times the largest drawing that we export.
	maxSVGBytes = 8 << 30
)

var svgStart = regexp.MustCompile(`^\s*(<\?xml[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>|\s)*<svg\b`)

func stampSVG(picture, stamp []byte) ([]byte, error) {
	end := bytes.LastIndex(picture, []byte("</svg>"))
	if end < 0 {
		return nil, &SyntaxError{0, "only PNG, SVG and GIF images can carry a pattern"}
	}
	element := svgStampStart + html.EscapeString(string(stamp)) + "</pattern></metadata>\n"
	return slices.Concat(picture[:end], []byte(element), picture[end:]), nil
}

func svgWithoutDrawing(head []byte, rest io.Reader) []byte {
	lines := bufio.NewScanner(io.MultiReader(bytes.NewReader(head), io.LimitReader(rest, maxSVGBytes)))
	lines.Buffer(nil, MaxBytes)
	kept := []byte("<svg>")
	for found := false; lines.Scan() && len(kept) <= MaxBytes; {
		found = found || bytes.HasPrefix(lines.Bytes(), []byte(svgStampStart))
		if found {
			kept = append(kept, lines.Bytes()...)
		}
	}
	if lines.Err() != nil {
		return head
	}
	return kept
}

func readSVG(text string) (Pattern, error) {
	// The text is decoded already, whatever its declaration says.
	decoder := xml.NewDecoder(strings.NewReader(text[strings.Index(text, "<svg"):]))
	for {
		token, err := decoder.Token()
		if err != nil {
			return Pattern{}, unstamped(SVG)
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Space == svgNamespace {
			var content []byte
			if err := decoder.DecodeElement(&content, &start); err != nil {
				return Pattern{}, &SyntaxError{0, "the pattern in this SVG image is damaged: " + err.Error()}
			}
			return readStamp(SVG, content)
		}
	}
}
