package cli_test

import (
	"bytes"
	"image"
	"image/gif"
	"image/png"
	"os"
	"strings"
	"testing"

	"stilllife/core/pattern"
)

func readFile(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// halfDark is black on the left.
func halfDark(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	img := image.NewGray(image.Rect(0, 0, 300, 200))
	for i := range img.Pix {
		img.Pix[i] = uint8(i % 300 / 150 * 255)
	}
	var out bytes.Buffer
	if err := png.Encode(&out, img); err != nil {
		t.Fatal(err)
	}
	write(t, "private.png", out.String())
}

func TestAPictureIsExportedAsAPositiveAndWithoutItsPhoto(t *testing.T) {
	halfDark(t)
	printed := succeed(t, "", "solve --image private.png --size 90 --iterations 600 --palette night --json -o a.png -o a.svg -o a.rle -o a.gif")
	got := decode[struct {
		Width, Height, Live int
		Status              string
		Error               float64
	}](t, printed)
	if got.Width != 90 || got.Height != 60 || got.Status != "stable" || got.Error <= 0 || got.Error > 0.03 {
		t.Errorf("got %+v", got)
	}
	for _, name := range []string{"a.png", "a.svg", "a.gif", "a.rle"} {
		p, err := pattern.ReadFile(name)
		if text := string(readFile(t, name)) + printed; err != nil || p.Board.Population() != got.Live || !p.Shaded() || strings.Contains(text, "private") || strings.Contains(text, "tone") {
			t.Errorf("%s: %v, %d live", name, err, p.Board.Population())
		}
	}
	succeed(t, "", "convert a.rle b.png --palette night --margin 3")
	for _, name := range []string{"a.png", "b.png"} {
		img, _ := png.Decode(bytes.NewReader(readFile(t, name)))
		if _, _, blue, _ := img.At(0, 0).RGBA(); blue < 0x8000 {
			t.Errorf("the paper of %s is dark", name)
		}
	}
	film, err := gif.DecodeAll(bytes.NewReader(readFile(t, "a.gif")))
	if err != nil || len(film.Image) < 30 || bytes.Equal(film.Image[20].Pix, film.Image[0].Pix) {
		t.Errorf("the picture does not unravel: %v", err)
	}
}

func TestBadPicturesAreRefusedByName(t *testing.T) {
	halfDark(t)
	write(t, "phone.jpg", "\x00\x00\x00\x18ftypheic")
	for flags, want := range map[string]string{
		"--image phone.jpg": "HEIC", "--text \u0378": "no font", "--image private.png --text a": "not both", "--invert": "needs --image",
		"--text a --density 0.9": "density", "--text a --size 2001": "1 to 2000", "--text a --method exact": "use auto", "--goal picture": "needs a photo",
	} {
		if o := runIn(t.Context(), "", "solve "+flags); o.code != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: exit %d, %s", flags, o.code, o.stderr)
		}
	}
}

func TestAPictureIsWrittenForPaper(t *testing.T) {
	halfDark(t)
	succeed(t, "", "solve --image private.png --size 30 --iterations 60 --page A5 --photo-colours -o a.pdf -o a.svg")
	if pdf, svg := string(readFile(t, "a.pdf")), string(readFile(t, "a.svg")); !strings.Contains(pdf, "/MediaBox [0 0 595.28 419.53]") || !strings.Contains(svg, `mm"`) || !strings.Contains(svg, "<image") {
		t.Errorf("got %.300s and %.300s", pdf, svg)
	}
	for flags, want := range map[string]string{
		"--page A44": "a size as in", "--page-margin 200 -o b.pdf": "leaves no room", "--photo-colours": "needs --image",
	} {
		if o := runIn(t.Context(), "", "solve "+flags); o.code != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: exit %d, %s", flags, o.code, o.stderr)
		}
	}
}
