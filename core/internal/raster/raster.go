// Package raster decodes picture files through libraries. What a library would
// get wrong it mends, or refuses by name.
package raster

import (
	"bufio"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"

	"github.com/hhrutter/tiff"
	"github.com/jsummers/gobmp"

	"stilllife/core/life"
)

// MaxPixels is the most that a picture may have.
const MaxPixels = 120_000_000

const remedy = "save it as JPEG or PNG"

// unreadableKind describes a sound picture that no decoder here reads rightly.
type unreadableKind string

func (k unreadableKind) Error() string { return string(k) }

// Size reads only the header.
func Size(r io.ReadSeeker) (image.Point, error) {
	_, size, err := readHeader(r)
	return size, err
}

// Decode returns the picture as it is stored, and the turn that lays it upright.
func Decode(r io.ReadSeeker) (image.Image, life.Orientation, error) {
	f, size, err := readHeader(r)
	if err != nil {
		return nil, life.Upright, err
	}
	if int64(size.X)*int64(size.Y) > MaxPixels || min(size.X, size.Y) < 1 {
		return nil, life.Upright, fmt.Errorf("the picture is %d x %d pixels, and the limit is 1 to %d million pixels", size.X, size.Y, MaxPixels/1_000_000)
	}
	img, err := fromStart(r, f.decode)
	if err != nil || img.Bounds().Empty() {
		return nil, life.Upright, f.blame(err)
	}
	if f.mend != nil {
		f.mend(r, img)
	}
	return img, f.orientation(r), nil
}

func readHeader(r io.ReadSeeker) (f format, size image.Point, err error) {
	if _, err = r.Seek(0, io.SeekStart); err != nil {
		return f, size, err
	}
	f, known := formatOf(r)
	switch {
	case !known:
		return f, size, errors.New("this is not a PNG, JPEG, GIF, WebP, BMP or TIFF picture; " + remedy)
	case f.decode == nil:
		return f, size, fmt.Errorf("%s pictures cannot be read; %s", f.name, remedy)
	case f.vet != nil:
		if err := f.vet(r); err != nil {
			return f, size, f.blame(err)
		}
	}
	config, err := fromStart(r, f.config)
	if err != nil {
		return f, size, f.blame(err)
	}
	return f, image.Pt(config.Width, config.Height), nil
}

// fromStart survives a decoder that panics on a damaged file.
func fromStart[T any](r io.ReadSeeker, read func(io.Reader) (T, error)) (content T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	if _, err = r.Seek(0, io.SeekStart); err != nil {
		return content, err
	}
	if at, ok := r.(io.ReaderAt); ok { // without which the TIFF decoder would copy the whole file
		return read(struct {
			*bufio.Reader
			io.ReaderAt
		}{bufio.NewReader(r), at})
	}
	return read(bufio.NewReader(r))
}

func (f format) blame(err error) error {
	if kind := unsupported(err); kind != "" {
		return fmt.Errorf("this kind of %s picture cannot be read (%s); %s", f.name, kind, remedy)
	}
	if err == nil || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the %s picture is cut short", f.name)
	}
	return fmt.Errorf("the %s picture is damaged (%w)", f.name, err)
}

// unsupported names the feature that a decoder lacks, or is empty for any other error.
func unsupported(err error) string {
	return textOf[unreadableKind](err) + textOf[png.UnsupportedError](err) + textOf[jpeg.UnsupportedError](err) +
		textOf[tiff.UnsupportedError](err) + textOf[gobmp.UnsupportedError](err)
}

func textOf[E interface {
	~string
	error
}](err error) string {
	text, _ := errors.AsType[E](err)
	return string(text)
}
