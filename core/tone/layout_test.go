package tone

import (
	"bytes"
	"encoding/binary"
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var layoutRounds = flag.Int("layouts", 1, "Multiplies the number of picture layouts that are tried")

// layouts lists ImageMagick's options for each format: a few groups, from each of which a case takes one.
var layouts = map[string][][]string{
	"png":  {pixelTypes, depths, {"", "-interlace PNG"}},
	"gif":  {pixelTypes, {"", "-interlace GIF"}},
	"jpg":  {{"", "-type Grayscale", "-colorspace CMYK"}, {"", "-interlace JPEG"}, {"", "-sampling-factor 2x2", "-sampling-factor 2x1", "-sampling-factor 1x2", "-sampling-factor 4x1", "-sampling-factor 3x1"}},
	"webp": {pixelTypes, {"", "-define webp:lossless=true"}},
	"bmp":  {pixelTypes, {"-compress None", "-compress RLE"}, {"", "-define bmp:format=bmp2", "-define bmp:format=bmp3", "-define bmp:subtype=RGB565", "-define bmp:subtype=RGB555"}},
	"tif": {
		append([]string{"-colorspace CMYK", "-colorspace CMYK -type ColorSeparationAlpha", "-colorspace Lab", "-colorspace YCbCr"}, pixelTypes...),
		append([]string{"-depth 12", "-depth 32", "-depth 32 -define quantum:format=floating-point", "-depth 16 -define quantum:format=signed"}, depths...),
		{"-compress None", "-compress LZW", "-compress Zip", "-compress RLE", "-compress JPEG", "-compress Fax", "-compress Group4", "-compress LZMA"},
		{"", "", "-interlace Plane", "-define tiff:tile-geometry=16x16", "-define tiff:rows-per-strip=5"},
		{"", "-define tiff:endian=msb", "-define tiff:fill-order=lsb", "-define quantum:polarity=min-is-white", "-define tiff:alpha=associated", "-define tiff:alpha=unspecified", "-orient right-top"},
	},
}

var (
	pixelTypes = []string{"-type TrueColor", "-type TrueColorAlpha", "-type Grayscale", "-type GrayscaleAlpha", "-type Palette", "-type PaletteAlpha", "-type Bilevel"}
	depths     = []string{"-depth 1", "-depth 2", "-depth 4", "-depth 8", "-depth 8", "-depth 16"}
)

// patchwork has an odd width, so that rows need padding, and one transparent patch.
func patchwork() image.Image {
	img, rng := image.NewNRGBA(image.Rect(0, 0, 61, 48)), rand.New(rand.NewPCG(1, 1))
	for i := range 11 {
		ink := color.NRGBA{uint8(rng.IntN(200)), uint8(rng.IntN(200)), uint8(rng.IntN(200)), 255}
		draw.Draw(img, image.Rect(0, 0, 16, 16).Add(image.Pt(i%4*16, i/4*16)), image.NewUniform(ink), image.Point{}, draw.Src)
	}
	return img
}

func TestEachLayoutOfImageMagickGivesTheTonesOfItsPNGOrARefusal(t *testing.T) {
	if _, err := exec.LookPath("mogrify"); err != nil { // Other programs are called convert too.
		t.Skip("ImageMagick is not installed; make test installs it")
	}
	dir, rng := t.TempDir(), rand.New(rand.NewPCG(2, 2))
	original := filepath.Join(dir, "original.png")
	if err := os.WriteFile(original, encoded(t, patchwork(), png.Encode), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, extension := range []string{"png", "gif", "jpg", "webp", "bmp", "tif"} {
		read := 0
		for range 2 << len(layouts[extension]) * *layoutRounds {
			var options []string
			for _, group := range layouts[extension] {
				options = append(options, strings.Fields(group[rng.IntN(len(group))])...)
			}
			if slices.Contains(options, "JPEG") && slices.Contains(options, "-orient") {
				continue // ImageMagick itself reads these mirrored
			}
			saved, twin := filepath.Join(dir, "saved."+extension), filepath.Join(dir, "twin.png")
			if exec.Command("convert", append(append([]string{original}, options...), saved)...).Run() != nil ||
				exec.Command("convert", saved, "-auto-orient", "-colorspace", "sRGB", "-strip", "PNG32:"+twin).Run() != nil {
				continue // not every combination exists
			}
			got, err := ReadFile(saved)
			if err == nil {
				read++
				err = sameTones(got, twin)
			}
			if err != nil && !strings.Contains(err.Error(), "cannot be read") {
				t.Errorf("%s %v: %v", extension, options, err)
			}
		}
		if read == 0 {
			t.Errorf("no %s was read", extension)
		}
	}
}

func sameTones(got *Source, twin string) error {
	want, err := ReadFile(twin)
	if err != nil || got.size != want.size {
		return fmt.Errorf("the size is %v (%w)", got.size, err)
	}
	apart := 0
	for i := range got.size.X * got.size.Y {
		x, y := i%got.size.X, i/got.size.X
		a, b := int(got.grey().GrayAt(x, y).Y), int(want.grey().GrayAt(x, y).Y)
		apart += max(a-b, b-a)
	}
	if mean := apart / (got.size.X * got.size.Y); mean > 3 {
		return fmt.Errorf("the greys are off by %d on average", mean)
	}
	return nil
}

func TestAwkwardPicturesAreReadOrRefusedByName(t *testing.T) {
	for name, want := range map[string]string{
		"padded-32bit.bmp": "O... (120,80)", "turned.webp": ".O.. (80,120)",
		"grey-alpha.tif": "grey with transparency", "palette-alpha.tif": "a palette with transparency", "cmyk-alpha.tif": "CMYK with transparency",
		"spare-channel.tif": "RGB with transparency or another extra channel", "animated.webp": "(animated); save it as",
		"bigtiff.tif": "BigTIFF pictures cannot be read; save it as", "logo.svg": "SVG pictures cannot be read; save it as",
	} {
		if got := readAll(t, fixture(t, name)); !strings.Contains(got, want) {
			t.Errorf("%s: %s", name, got)
		}
	}
	for _, name := range []string{"no-end-marker.jpg", "rle8.bmp"} {
		got, err := ReadFile(filepath.Join("testdata", name))
		if err == nil {
			err = sameTones(got, "testdata/reference.png")
		}
		if err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestARawFileIsNotTakenForItsPreview(t *testing.T) {
	data := encoded(t, marked(image.NewRGBA(card), color.Black, color.White), asTIFF)
	at := binary.LittleEndian.Uint32(data[4:])
	entries := binary.LittleEndian.Uint16(data[at:])
	directory := binary.LittleEndian.AppendUint16(nil, entries+1)
	directory = append(directory, "\xfe\x00\x04\x00\x01\x00\x00\x00\x01\x00\x00\x00"...) // a reduced image
	directory = append(directory, data[at+2:][:12*entries+4]...)
	binary.LittleEndian.PutUint32(data[4:], uint32(len(data)))
	if got := readAll(t, append(data, directory...)); !strings.Contains(got, "a camera's raw file") {
		t.Error(got)
	}
}

func TestEveryShapeOfALogoStandsOutFromItsBackdrop(t *testing.T) {
	for _, other := range []color.Color{color.NRGBA{255, 0, 0, 255}, color.Black} {
		logo := image.NewNRGBA(card)
		draw.Draw(logo, image.Rect(4, 4, 20, 28), image.NewUniform(other), image.Point{}, draw.Src)
		draw.Draw(logo, image.Rect(28, 4, 44, 28), image.White, image.Point{}, draw.Src)
		source, err := Read(bytes.NewReader(encoded(t, logo, png.Encode)))
		if err != nil {
			t.Fatal(err)
		}
		for _, x := range []int{10, 36} {
			if apart := int(source.grey().GrayAt(x, 16).Y) - int(source.grey().GrayAt(0, 0).Y); max(apart, -apart) < 64 {
				t.Errorf("beside %v, the shape at %d is only %d from the backdrop", other, x, apart)
			}
		}
	}
}

func TestAPictureThatIsCutShortIsNeverReadAsAnother(t *testing.T) {
	whole := map[string][]byte{"rle8.bmp": fixture(t, "rle8.bmp"), "padded-32bit.bmp": fixture(t, "padded-32bit.bmp"), "turned.webp": fixture(t, "turned.webp")}
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"PNG": png.Encode, "TIFF": asTIFF,
		"GIF":  func(w io.Writer, img image.Image) error { return gif.Encode(w, img, nil) },
		"JPEG": func(w io.Writer, img image.Image) error { return jpeg.Encode(w, img, nil) },
	} {
		whole[name] = encoded(t, patchwork(), encode)
	}
	for name, data := range whole {
		want, err := Read(bytes.NewReader(data))
		if err != nil {
			t.Fatal(name, err)
		}
		for length := 0; length < len(data); length += 1 + len(data)/60 {
			if got, err := Read(bytes.NewReader(data[:length])); err == nil && !slices.Equal(got.grey().Pix, want.grey().Pix) && got.size == want.size {
				t.Errorf("%s is read from %d of its %d bytes", name, length, len(data))
			}
		}
	}
}
