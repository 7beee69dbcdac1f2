package raster

import (
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"regexp"
	"slices"

	"github.com/bep/imagemeta"
	"github.com/hhrutter/tiff"
	"github.com/jsummers/gobmp"
	"golang.org/x/image/webp"
	"golang.org/x/text/encoding/charmap"
)

// A format without a decoder is known only so that it can be refused by name.
type format struct {
	name   string
	magic  *regexp.Regexp
	config func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
	exif   imagemeta.ImageFormat
	// vet, if set, finds in the header what the decoder would get wrong, or take for damage.
	vet func(io.ReadSeeker) error
	// mend, if set, puts right what the decoder has got wrong.
	mend func(io.ReadSeeker, image.Image)
}

func magic(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?s)^(` + pattern + `)`) }

// The first that matches counts.
var formats = []format{
	{name: "Camera raw", magic: magic(`II\*\x00....CR|IIR[OS]|MMOR|IIU\x00|FUJIFILMCCD|....ftypcrx`)},
	{name: "PNG", magic: magic(`\x89PNG`), config: png.DecodeConfig, decode: png.Decode, exif: imagemeta.PNG},
	{name: "JPEG", magic: magic(`\xff\xd8\xff`), config: jpeg.DecodeConfig, decode: decodeJPEG, exif: imagemeta.JPEG},
	{name: "WebP", magic: magic(`RIFF....WEBP`), config: webp.DecodeConfig, decode: decodeWebP, exif: imagemeta.WebP, vet: vetWebP},
	{name: "TIFF", magic: magic(`II\*\x00|MM\x00\*`), config: tiff.DecodeConfig, decode: decodeTIFF, exif: imagemeta.TIFF, vet: vetTIFF, mend: mendFax},
	{name: "GIF", magic: magic(`GIF8[79]a`), config: gif.DecodeConfig, decode: gif.Decode},
	{name: "BMP", magic: magic(`BM.{12}.\x00\x00\x00`), config: gobmp.DecodeConfig, decode: decodeBMP},
	{name: "BigTIFF", magic: magic(`II\+\x00|MM\x00\+`)},
	{name: "AVIF", magic: magic(`....ftypavi[fs]`)},
	{name: "HEIC", magic: magic(`....ftyp(he[iv].|m[is]f1)`)},
	{name: "JPEG XL", magic: magic(`\xff\x0a|\x00\x00\x00\x0cJXL `)},
	{name: "JPEG 2000", magic: magic(`\xff\x4f\xff\x51|\x00\x00\x00\x0cjP  `)},
	{name: "Photoshop", magic: magic(`8BPS`)},
	{name: "PDF", magic: magic(`%PDF-`)},
	{name: "SVG", magic: magic(`(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>]`)},
}

func formatOf(r io.Reader) (format, bool) {
	head, _ := io.ReadAll(io.LimitReader(charmap.ISO8859_1.NewDecoder().Reader(r), 1024)) // a rune for each byte
	i := slices.IndexFunc(formats, func(f format) bool { return f.magic.Match(head) })
	if i < 0 {
		return format{}, false
	}
	return formats[i], true
}

// FormatOf names the kind of picture that r starts as, even one that Decode refuses. It is empty for anything else.
func FormatOf(r io.Reader) string {
	f, _ := formatOf(r)
	return f.name
}
