package tone

import (
	"fmt"
	"image"
	"io"
	"os"

	"stilllife/core/internal/raster"
)

// MaxPixels is the most that a picture may have.
const MaxPixels = raster.MaxPixels

// FormatOf names the kind of picture that a file starts as, even one that ReadFile refuses. It is empty for any other file.
func FormatOf(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	return raster.FormatOf(file)
}

// ReadFile is Read for a path, which its errors name.
func ReadFile(path string) (*Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	source, err := Read(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return source, nil
}

// Read decodes PNG, JPEG, GIF, WebP, BMP or TIFF, and turns it upright as its EXIF data says.
func Read(r io.ReadSeeker) (*Source, error) {
	img, upright, err := raster.Decode(r)
	if err != nil {
		return nil, err
	}
	lazy := FromImage(img).oriented(upright)
	source := fromGrey(lazy.grey()) // now, to let go of the whole picture
	if lazy.channels != nil {
		kept := lazy.channels()
		source.channels = func() channels { return kept }
	}
	if lazy.Transparent() {
		kept := fromGrey(lazy.opacity().grey())
		source.opacity = func() *Source { return kept }
	}
	return source, nil
}

func fromGrey(grey *image.Gray) *Source {
	return &Source{size: grey.Rect.Size(), grey: func() *image.Gray { return grey }}
}
