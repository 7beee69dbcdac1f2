package raster

import (
	"bytes"
	"fmt"
	"io"

	"github.com/bep/imagemeta"

	"stilllife/core/life"
)

// exifOrientations lays a picture upright, by the value of its tag.
var exifOrientations = map[string]life.Orientation{
	"2": life.FlipLeftRight, "3": life.HalfTurn, "4": life.FlipUpDown,
	"5": life.Transpose, "6": life.TurnRight, "7": life.TransposeAcross, "8": life.TurnLeft,
}

// orientation takes a picture with damaged metadata for upright.
func (f format) orientation(r io.ReadSeeker) (o life.Orientation) {
	container := f.exif
	if container == imagemeta.WebP { // where many programs put JPEG's prefix, at which the library gives up
		r, container = bytes.NewReader(bytes.TrimPrefix(webpChunk(r, "EXIF"), []byte("Exif\x00\x00"))), imagemeta.TIFF
	}
	if _, err := r.Seek(0, io.SeekStart); err != nil || container == imagemeta.ImageFormatAuto {
		return o
	}
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: r, ImageFormat: container, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" && tag.Namespace == "IFD0" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			o = exifOrientations[fmt.Sprint(tag.Value)]
			return nil
		},
	})
	return o
}
