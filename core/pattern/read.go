package pattern

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"

	"stilllife/core/internal/raster"
	"stilllife/core/life"
	"stilllife/core/pattern/internal/carrier"
	"stilllife/core/pattern/internal/guess"
)

// ReadFile is Read for a path, which its errors name.
func ReadFile(path string) (Pattern, error) { return fromFile(path, Read) }

// ReadPinsFile is ReadPins for a path, which its errors name.
func ReadPinsFile(path string) (life.Pins, error) { return fromFile(path, ReadPins) }

func fromFile[T Pattern | life.Pins](path string, read func(io.Reader) (T, error)) (content T, err error) {
	file, err := os.Open(path)
	if err != nil {
		return content, err
	}
	defer file.Close()
	content, err = read(file)
	if _, bad := errors.AsType[*SyntaxError](err); bad {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return content, err
}

// Read tells the format from the content. Bad content gives a *SyntaxError.
func Read(r io.Reader) (Pattern, error) { return ReadSized(r, image.Point{}) }

// ReadSized is Read, and also takes a SAT solver's model of a claim about a board of some size.
func ReadSized(r io.Reader, size image.Point) (Pattern, error) {
	data, err := readLimited(r)
	if err != nil {
		return Pattern{}, err
	}
	p, err := readData(data, size)
	if err == nil && p.Board.IsZero() && p.Pins.IsZero() {
		p.warnf("no live cell was found")
	}
	return p, err
}

func readData(data []byte, modelSize image.Point) (Pattern, error) {
	switch kind := raster.FormatOf(bytes.NewReader(data)); {
	case kind != "" && kind != "SVG":
		return readPicture(data, Format(kind))
	case pbmHeader.Match(data):
		return readPBM(data)
	}
	text, err := decode(data)
	switch {
	case err != nil:
		return Pattern{}, err
	case carrier.IsSVG(text):
		stamp, err := carrier.FromSVG(text)
		return readCarried(SVG, stamp, err)
	case pbmHeader.MatchString(text):
		return readPBM([]byte(text))
	}
	if p, ours, err := readOwn(text); ours {
		return p, err
	}
	lines := guess.Split(text)
	if guess.IsModel(lines) {
		return readModel(lines, modelSize)
	}
	p, err := readLines(lines)
	if err != nil {
		if fault := guess.Foreign(text); fault != nil {
			err = errorAt(fault.Line, "%s", fault.Reason)
		}
	}
	return p, err
}

// readPicture prefers the pattern that a picture carries to its pixels.
func readPicture(data []byte, format Format) (Pattern, error) {
	stamp, err := carrier.Extract(data)
	if errors.Is(err, carrier.ErrNone) {
		if drawn, ok, err := readPixels(data); ok || err != nil {
			return drawn, err
		}
	}
	return readCarried(format, stamp, err)
}

// formatOf names the format of a text's lines, and returns those that its reader takes.
func formatOf(all []line) (Format, []line, error) {
	format, lines, fault := guess.Format(all)
	if fault != nil {
		return "", nil, errorAt(fault.Line, "%s", fault.Reason)
	}
	return Format(format), lines, nil
}

func readLines(all []line) (Pattern, error) {
	format, lines, err := formatOf(all)
	if err != nil {
		return Pattern{}, err
	}
	p := Pattern{Format: format}
	if err := readers[format](&p, lines); err != nil {
		return Pattern{}, err
	}
	return p, nil
}

var readers = map[Format]func(*Pattern, []line) error{
	RLE: readRLE, Plaintext: readPlaintext, PinGrid: readPinGrid, Apgcode: readApgcode,
	Life105: readLife105, Life106: readLife106, Macrocell: readMacrocell, Table: readTable, Array: readArray, Bellman: readBellman, Atoms: readAtoms,
	"": func(*Pattern, []line) error {
		return &SyntaxError{0, "no pattern found; expected RLE, plaintext, Life 1.05 or 1.06, macrocell, an apgcode, a pin grid or a grid of 0 and 1"}
	},
}

// ReadPins reads a grid as pins even if it leaves no cell open.
func ReadPins(r io.Reader) (life.Pins, error) {
	p, err := ReadWithin(r)
	return p.Pins, err
}

// ReadWithin is ReadPins with the rest of the pattern, such as its warnings.
func ReadWithin(r io.Reader) (Pattern, error) {
	data, err := readLimited(r)
	if err != nil {
		return Pattern{}, err
	}
	p, err := readData(data, image.Point{})
	p.Pins, _ = p.Within()
	switch {
	case err != nil || !p.Pins.IsZero():
	case p.Format == Plaintext:
		text, _ := decode(data) // readData has decoded it already
		_, lines, _ := formatOf(guess.Split(text))
		p = Pattern{Format: PinGrid}
		err = readPinGrid(&p, lines)
	default:
		err = &SyntaxError{0, fmt.Sprintf("this is %s, not a grid of O (live), . (dead) and ? (free), nor LifeHistory", p.Format)}
	}
	return p, err
}
