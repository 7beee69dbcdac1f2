package tone

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hhrutter/tiff"
	"golang.org/x/image/bmp"

	"stilllife/core/life"
)

var card = image.Rect(0, 0, 48, 32)

// marked paints the top left quarter of an image.
func marked(img draw.Image, ink, paper color.Color) image.Image {
	draw.Draw(img, card, image.NewUniform(paper), image.Point{}, draw.Src)
	draw.Draw(img, image.Rect(0, 0, 24, 16), image.NewUniform(ink), image.Point{}, draw.Src)
	return img
}

func raw() Settings {
	s := Defaults()
	s.Levels = NoLevels
	return s
}

// quarters sums a map up as O for black, . for white and ? for a grey, with its size.
func quarters(m *Map) string {
	var text string
	for i := range 4 {
		switch grey := m.grey().GrayAt(m.size.X*(1+i%2*2)/4, m.size.Y*(1+i/2*2)/4).Y; {
		case grey < 8:
			text += "O"
		case grey > 247:
			text += "."
		default:
			text += "?"
		}
	}
	return text + " " + m.size.String()
}

func readAll(t *testing.T, data []byte) string {
	t.Helper()
	source, err := Read(bytes.NewReader(data))
	if err != nil {
		return err.Error()
	}
	return quarters(source.Map(source.size, raw()))
}

func encoded(t *testing.T, img image.Image, encode func(io.Writer, image.Image) error) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := encode(&out, img); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func asJPEG(w io.Writer, img image.Image) error { return jpeg.Encode(w, img, nil) }
func asGIF(w io.Writer, img image.Image) error  { return gif.Encode(w, img, nil) }
func asTIFF(w io.Writer, img image.Image) error { return tiff.Encode(w, img, nil) }

// fixture is the marked card in a format that Go cannot write.
func fixture(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEveryKindOfPictureIsRead(t *testing.T) {
	plain := marked(image.NewRGBA(card), color.Black, color.White)
	for name, data := range map[string][]byte{
		"PNG": encoded(t, plain, png.Encode), "JPEG": encoded(t, plain, asJPEG), "GIF": encoded(t, plain, asGIF), "BMP": encoded(t, plain, bmp.Encode),
		"16 bits":   encoded(t, marked(image.NewGray16(card), color.Black, color.White), png.Encode),
		"CMYK":      encoded(t, marked(image.NewCMYK(card), color.Black, color.White), asTIFF),
		"CMYK JPEG": fixture(t, "cmyk.jpg"), "lossy WebP": fixture(t, "lossy.webp"), "lossless WebP": fixture(t, "lossless.webp"),
		"transparent": encoded(t, marked(image.NewNRGBA(card), color.Black, color.Transparent), png.Encode),
		"white logo":  encoded(t, marked(image.NewNRGBA(card), color.Transparent, color.White), png.Encode),
	} {
		if got := readAll(t, data); got != "O... (48,32)" {
			t.Errorf("%s: %s", name, got)
		}
		if got := readAll(t, data[:len(data)/2]); !strings.Contains(got, "cut short") && !strings.Contains(got, "damaged") {
			t.Errorf("half of %s: %s", name, got)
		}
	}
}

func TestEXIFTurnsAPhotoUpright(t *testing.T) {
	photo := encoded(t, marked(image.NewRGBA(card), color.Black, color.White), asJPEG)
	for i, want := range []string{"O... (48,32)", ".O.. (48,32)", "...O (48,32)", "..O. (48,32)", "O... (32,48)", ".O.. (32,48)", "...O (32,48)", "..O. (32,48)"} {
		exif := "\xff\xe1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" + string(rune(i+1)) + "\x00\x00\x00\x00\x00\x00"
		if got := readAll(t, slices.Concat(photo[:2], []byte(exif), photo[2:])); got != want {
			t.Errorf("orientation %d: %s, want %s", i+1, got, want)
		}
	}
}

func TestWhatCannotBeReadIsNamed(t *testing.T) {
	huge := encoded(t, image.NewGray(card), png.Encode)
	binary.BigEndian.PutUint64(huge[16:], 20_000<<32|20_000)
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	for data, want := range map[string]string{"\x00\x00\x00\x18ftypheic": "HEIC", "": "not a PNG", "BMW is a car, and no bitmap": "not a PNG", string(huge): "120 million"} {
		if got := readAll(t, []byte(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	for text, want := range map[string]string{"Life \u0378\u0379": `"\u0378" (U+0378), "\u0379"`, " \n": "empty", strings.Repeat("a", 501): "limit is 500"} {
		if _, err := FromText(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestSettingsCropAndShade(t *testing.T) {
	source := FromImage(marked(image.NewGray(card), color.Black, color.White))
	for want, change := range map[string]func(*Settings){
		".OOO": func(s *Settings) { s.Invert = true },
		"OOOO": func(s *Settings) { s.Zoom, s.X, s.Y = 2, 0, 0 },
		"....": func(s *Settings) { s.Zoom, s.X = 2, 1 },
		"O...": func(s *Settings) { s.Levels, s.Sharpen, s.Contrast = AutoLevels, 3, 1 },
	} {
		s := raw()
		change(&s)
		if got := quarters(source.Map(image.Pt(24, 16), s)); got[:4] != want {
			t.Errorf("%+v: %s, want %s", s, got, want)
		}
	}
	if got := quarters(source.Map(card.Max, raw()).Orient(life.TurnRight)); got != ".O.. (32,48)" {
		t.Errorf("turned right: %s", got)
	}
}

func TestWithoutLevelsEachGreyIsKeptAlsoInJSON(t *testing.T) {
	img := image.NewGray(image.Rect(0, 0, 16, 16))
	for i := range img.Pix {
		img.Pix[i] = uint8(i * 7)
	}
	data, _ := json.Marshal(FromImage(img).Map(img.Rect.Max, raw()))
	var m Map
	if err := json.Unmarshal(data, &m); err != nil || !slices.Equal(m.grey().Pix, img.Pix) || m.Tones()[0] != 0.45 {
		t.Errorf("the greys have changed: %v", err)
	}
}

func TestLinesOfTextStackAndAreNeverCropped(t *testing.T) {
	one, _ := FromText("Life")
	two, _ := FromText("Life\r\nLife")
	if one.Fit(100).Y*3/2 > two.Fit(100).Y {
		t.Errorf("one line fits %v, and two %v", one.Fit(100), two.Fit(100))
	}
	if tones := one.Map(image.Pt(60, 200), Defaults()).Tones(); slices.Max(tones[:60*60]) > 0 || slices.Max(tones) < 0.4 {
		t.Error("a wide text does not lie in the middle of a tall board")
	}
}
