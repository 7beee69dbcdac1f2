package carrier

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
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
		return nil, errors.New("only PNG, SVG and GIF images can carry a pattern")
	}
	element := svgStampStart + html.EscapeString(string(stamp)) + "</pattern></metadata>\n"
	return slices.Concat(picture[:end], []byte(element), picture[end:]), nil
}

func svgWithoutDrawing(head []byte, rest io.Reader, limit int) []byte {
	lines := bufio.NewScanner(io.MultiReader(bytes.NewReader(head), io.LimitReader(rest, maxSVGBytes)))
	lines.Buffer(nil, limit)
	kept := []byte("<svg>")
	for found := false; lines.Scan() && len(kept) <= limit; {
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

// IsSVG takes decoded text.
func IsSVG(text string) bool { return svgStart.MatchString(text) }

// FromSVG is Extract for decoded text.
func FromSVG(text string) ([]byte, error) {
	// The text is decoded already, whatever its declaration says.
	decoder := xml.NewDecoder(strings.NewReader(text[strings.Index(text, "<svg"):]))
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil, ErrNone
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Space == svgNamespace {
			var content []byte
			if err := decoder.DecodeElement(&content, &start); err != nil {
				return nil, fmt.Errorf("the pattern in this SVG image is damaged: %w", err)
			}
			return content, nil
		}
	}
}
