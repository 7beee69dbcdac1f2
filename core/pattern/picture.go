package pattern

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"hash/crc32"
	"html"
	"io"
	"regexp"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/life"
)

// A stamp is what an exported picture carries.
type stamp struct {
	RLE string       `json:"rle"`
	Run *core.Record `json:"run,omitempty"`

	rule life.Rule // which the RLE names
}

var stampFormat = versioned.Format[stamp]{Name: "stilllife-picture", Version: 2, Needs: func(s stamp) int { return versioned.ForRule(s.rule) }}

const (
	pngSignature = "\x89PNG\r\n\x1a\n"
	pngHeaderEnd = len(pngSignature) + 25
	// pngKeyword opens an iTXt chunk that is not compressed and has no language.
	pngKeyword    = "StillLife\x00\x00\x00\x00\x00"
	svgNamespace  = "urn:stilllife"
	svgStampStart = `<metadata><pattern xmlns="` + svgNamespace + `">`
	// maxSVGBytes is several times the largest drawing that we export.
	maxSVGBytes = 8 << 30
)

var svgStart = regexp.MustCompile(`^\s*(<\?xml[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>|\s)*<svg\b`)

// Stamp returns a PNG or SVG image with p inside, so that Read brings it back.
// It leaves out a run with a tone map, which would give the photograph away.
func Stamp(picture []byte, p Pattern) ([]byte, error) {
	s := stamp{RLE: writeRLE(p), rule: p.Rule}
	if p.Run != nil && p.Run.Problem.Tone == nil {
		run := *p.Run
		run.Result.Trace, run.Result.Film = nil, nil
		s.Run = &run
	}
	data, err := stampFormat.Marshal(s)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(picture, []byte(pngSignature)) && len(picture) > pngHeaderEnd {
		body := slices.Concat([]byte("iTXt"+pngKeyword), data)
		chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body...)
		chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
		return slices.Concat(picture[:pngHeaderEnd], chunk, picture[pngHeaderEnd:]), nil
	}
	end := bytes.LastIndex(picture, []byte("</svg>"))
	if end < 0 {
		return nil, &SyntaxError{0, "only PNG and SVG images can carry a pattern"}
	}
	element := svgStampStart + html.EscapeString(string(data)) + "</pattern></metadata>\n"
	return slices.Concat(picture[:end], []byte(element), picture[end:]), nil
}

// withoutDrawing cuts a large picture, of which head has been read, down to one
// that holds its pattern alone. Any other content comes back as it is.
func withoutDrawing(head []byte, rest io.Reader) []byte {
	if bytes.HasPrefix(head, []byte(pngSignature)) {
		for at := len(pngSignature); at >= 0 && at+8 <= len(head); at += 12 + int(binary.BigEndian.Uint32(head[at:])) {
			if string(head[at+4:at+8]) == "IDAT" {
				return head[:at]
			}
		}
	}
	if !bytes.HasPrefix(head, []byte("<svg ")) {
		return head
	}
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

func readPNG(data []byte) (Pattern, error) {
	for rest := data[len(pngSignature):]; len(rest) >= 12; {
		length := int64(binary.BigEndian.Uint32(rest))
		if length > int64(len(rest)-12) {
			return Pattern{}, &SyntaxError{0, "the PNG image is cut short"}
		}
		body, sum := rest[4:8+length], binary.BigEndian.Uint32(rest[8+length:])
		for _, prefix := range []string{"iTXt" + pngKeyword, "tEXtStillLife\x00"} {
			if text, ok := bytes.CutPrefix(body, []byte(prefix)); ok && sum == crc32.ChecksumIEEE(body) {
				return readStamp(PNG, text)
			} else if ok {
				return Pattern{}, &SyntaxError{0, "the pattern in this PNG image is damaged"}
			}
		}
		rest = rest[12+length:]
	}
	return Pattern{}, ErrPlainPNG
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

// ErrPlainPNG is the *SyntaxError for a PNG image that carries no pattern.
var ErrPlainPNG = unstamped(PNG)

func unstamped(format Format) error {
	return &SyntaxError{0, "this " + string(format) + " image carries no pattern; only boards exported by Still Life do, and some editors strip it"}
}

func readStamp(format Format, data []byte) (Pattern, error) {
	s, err := stampFormat.Unmarshal(data)
	if err == nil && s.Run != nil {
		err = s.Run.Validate()
	}
	if err != nil {
		return Pattern{}, &SyntaxError{0, "the pattern in this image: " + err.Error()}
	}
	p, err := readText(s.RLE)
	p.Format, p.Run = format, s.Run
	return p, err
}
