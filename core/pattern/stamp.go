package pattern

import (
	"cmp"
	"errors"
	"fmt"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/life"
	"stilllife/core/pattern/internal/carrier"
	"stilllife/core/pattern/internal/guess"
)

// A stamp is what an exported picture carries.
type stamp struct {
	RLE string       `json:"rle"`
	Run *core.Record `json:"run,omitempty"`

	rule life.Rule // which the RLE names
}

var stampFormat = versioned.Format[stamp]{Name: "stilllife-picture", Version: versioned.Results.Latest(), Needs: stamp.version}

func (s stamp) version() int {
	var run core.Record
	if s.Run != nil {
		run = *s.Run
	}
	run.Problem.Rule = s.rule
	return versioned.Results.Needed(run.Problem, run.Settings)
}

// Stamp returns a PNG, SVG or GIF image with p inside, so that Read brings it back.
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
	if picture, err = carrier.Embed(picture, data); err != nil {
		return nil, &SyntaxError{0, err.Error()}
	}
	return picture, nil
}

// These are the *SyntaxError for a PNG and for a GIF image that carries no pattern.
var (
	ErrPlainPNG = unstamped(PNG)
	ErrPlainGIF = unstamped(GIF)
)

// readCarried takes what the carrier has found in a picture.
func readCarried(format Format, stamp []byte, err error) (Pattern, error) {
	switch {
	case errors.Is(err, carrier.ErrNone):
		return Pattern{}, cmp.Or(map[Format]error{PNG: ErrPlainPNG, GIF: ErrPlainGIF}[format], unstamped(format))
	case err != nil:
		return Pattern{}, &SyntaxError{0, err.Error()}
	}
	return readStamp(format, stamp)
}

func unstamped(format Format) error {
	return &SyntaxError{0, fmt.Sprintf("this %s image carries no pattern; only boards exported by Still Life do, and some editors strip it. "+
		"A PNG of two colours and at most %d pixels a side is read a pixel a cell, and any PNG or JPEG can be matched as a photo", format, maxPixelSide)}
}

func readStamp(format Format, data []byte) (Pattern, error) {
	s, err := stampFormat.Unmarshal(data)
	if err == nil && s.Run != nil {
		err = s.Run.Validate()
	}
	if err != nil {
		return Pattern{}, &SyntaxError{0, "the pattern in this image: " + err.Error()}
	}
	p, err := readLines(guess.Split(s.RLE))
	p.Format, p.Run = format, s.Run
	return p, err
}
