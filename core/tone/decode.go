package tone

import (
	"bufio"
	"errors"
	"fmt"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"regexp"
	"slices"

	"github.com/bep/imagemeta"
	"github.com/hhrutter/tiff"
	"golang.org/x/image/bmp"
	"golang.org/x/image/webp"
	"golang.org/x/text/encoding/charmap"

	"stilllife/core/life"
)

// MaxPixels is the most that a picture may have.
const MaxPixels = 120_000_000

// A format without a decoder is known only so that it can be refused by name.
type format struct {
	name   string
	magic  *regexp.Regexp
	config func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
	exif   imagemeta.ImageFormat
}

func magic(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?s)^(` + pattern + `)`) }

var formats = []format{
	{"PNG", magic(`\x89PNG`), png.DecodeConfig, png.Decode, imagemeta.PNG},
	{"JPEG", magic(`\xff\xd8\xff`), jpeg.DecodeConfig, jpeg.Decode, imagemeta.JPEG},
	{"WebP", magic(`RIFF....WEBP`), webp.DecodeConfig, decodeWebP, imagemeta.WebP},
	{"TIFF", magic(`II\*\x00|MM\x00\*`), tiff.DecodeConfig, tiff.Decode, imagemeta.TIFF},
	{name: "GIF", magic: magic(`GIF8[79]a`), config: gif.DecodeConfig, decode: gif.Decode},
	{name: "BMP", magic: magic(`BM.{12}.\x00\x00\x00`), config: bmp.DecodeConfig, decode: bmp.Decode},
	{name: "AVIF", magic: magic(`....ftypavi[fs]`)},
	{name: "HEIC", magic: magic(`....ftyp(he[iv].|m[is]f1)`)},
	{name: "JPEG XL", magic: magic(`\xff\x0a|\x00\x00\x00\x0cJXL `)},
	{name: "Photoshop", magic: magic(`8BPS`)},
}

// decodeWebP stretches the greys of a lossy picture, which run from 16 to 235, to
// the whole range that the package image expects of them.
func decodeWebP(r io.Reader) (image.Image, error) {
	const black, white = 16, 235
	img, err := webp.Decode(r)
	var greys []uint8
	switch lossy := img.(type) {
	case *image.YCbCr:
		greys = lossy.Y
	case *image.NYCbCrA:
		greys = lossy.Y
	}
	for i, grey := range greys {
		greys[i] = level((float32(grey) - black) / (white - black))
	}
	return img, err
}

func formatOf(r io.Reader) (format, bool) {
	head, _ := io.ReadAll(io.LimitReader(charmap.ISO8859_1.NewDecoder().Reader(r), 64)) // a rune for each byte
	i := slices.IndexFunc(formats, func(f format) bool { return f.magic.Match(head) })
	if i < 0 {
		return format{}, false
	}
	return formats[i], true
}

// FormatOf names the kind of picture that a file starts as, even one that ReadFile refuses. It is empty for any other file.
func FormatOf(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	f, _ := formatOf(file)
	return f.name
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
	f, ok := formatOf(r)
	switch {
	case !ok:
		return nil, errors.New("this is not a PNG, JPEG, GIF, WebP, BMP or TIFF picture")
	case f.decode == nil:
		return nil, fmt.Errorf("%s pictures cannot be read; save it as JPEG or PNG", f.name)
	}
	config, err := fromStart(r, f.config)
	if err != nil {
		return nil, f.blame(err)
	}
	if pixels := int64(config.Width) * int64(config.Height); pixels > MaxPixels || min(config.Width, config.Height) < 1 {
		return nil, fmt.Errorf("the picture is %d x %d pixels, and the limit is 1 to %d million pixels", config.Width, config.Height, MaxPixels/1_000_000)
	}
	img, err := fromStart(r, f.decode)
	if err != nil || img.Bounds().Empty() {
		return nil, f.blame(err)
	}
	lazy := FromImage(img).oriented(f.orientation(r))
	source := fromGrey(lazy.grey()) // now, to let go of the whole picture
	if lazy.channels != nil {
		kept := lazy.channels()
		source.channels = func() channels { return kept }
	}
	return source, nil
}

func fromGrey(grey *image.Gray) *Source {
	return &Source{size: grey.Rect.Size(), grey: func() *image.Gray { return grey }}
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
	return read(bufio.NewReader(r))
}

func (f format) blame(err error) error {
	if err == nil || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the %s picture is cut short", f.name)
	}
	return fmt.Errorf("the %s picture is damaged, or of a kind that cannot be read (%w)", f.name, err)
}

// exifOrientations lays a picture upright, by the value of its tag.
var exifOrientations = map[string]life.Orientation{
	"2": life.FlipLeftRight, "3": life.HalfTurn, "4": life.FlipUpDown,
	"5": life.Transpose, "6": life.TurnRight, "7": life.TransposeAcross, "8": life.TurnLeft,
}

// orientation takes a picture with damaged metadata for upright.
func (f format) orientation(r io.ReadSeeker) (o life.Orientation) {
	if _, err := r.Seek(0, io.SeekStart); err != nil || f.exif == imagemeta.ImageFormatAuto {
		return o
	}
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: r, ImageFormat: f.exif, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" && tag.Namespace == "IFD0" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			o = exifOrientations[fmt.Sprint(tag.Value)]
			return nil
		},
	})
	return o
}
