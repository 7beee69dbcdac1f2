package typeset

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"log"
	"math"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/wcharczuk/go-chart/v2/roboto"
	"golang.org/x/image/font/gofont/gobold"
)

// The fonts that the program carries, so that plain text is the same on every computer.
var goBold, robotoMedium = carried(gobold.TTF), carried(roboto.Roboto)

func carried(file []byte) func() *font.Font {
	return sync.OnceValue(func() *font.Font {
		face, err := font.ParseTTF(bytes.NewReader(file))
		if err != nil {
			panic(err)
		}
		return face.Font
	})
}

// candidates yields the fonts that may have some characters, the likeliest first. The system's are not
// looked at unless ours lacks one.
func candidates(bold bool, runes []rune) iter.Seq[*font.Font] {
	first, last := robotoMedium, goBold
	if bold {
		first, last = last, first
	}
	return func(yield func(*font.Font) bool) {
		if !yield(first()) {
			return
		}
		having := slices.DeleteFunc(slices.Clone(installed()), func(f fontscan.Footprint) bool {
			return strings.Contains(f.Family, "lastresort") || // It draws every character as a box.
				slices.ContainsFunc(runes, func(r rune) bool { return !f.Runes.Contains(r) })
		})
		slices.SortFunc(having, func(a, b fontscan.Footprint) int {
			return cmp.Or(slices.Compare(unlikeOurs(a, bold), unlikeOurs(b, bold)), cmp.Compare(a.Family, b.Family), cmp.Compare(a.Location.File, b.Location.File))
		})
		for _, footprint := range having {
			if loaded, err := load(footprint.Location); err == nil && !yield(loaded) {
				return
			}
		}
		yield(last())
	}
}

func weightOf(bold bool) font.Weight {
	if bold {
		return font.WeightBold
	}
	return font.WeightMedium
}

// unlikeOurs lists how far a font is from an upright one without serifs, what matters most first.
func unlikeOurs(f fontscan.Footprint, bold bool) []float64 {
	oneIf := map[bool]float64{true: 1}
	return []float64{
		oneIf[f.Aspect.Style == font.StyleItalic], math.Abs(float64(f.Aspect.Weight - weightOf(bold))),
		oneIf[strings.Contains(f.Family, "mono")], oneIf[!strings.Contains(f.Family, "sans")], math.Abs(float64(f.Aspect.Stretch - font.StretchNormal)),
	}
}

// faceOf sets the weight of a font that has many.
func faceOf(f *font.Font, bold bool) *font.Face {
	face := font.NewFace(f)
	face.SetVariations([]font.Variation{{Tag: opentype.MustNewTag("wght"), Value: float32(weightOf(bold))}})
	return face
}

// installed is empty on a computer without fonts.
var installed = sync.OnceValue(func() []fontscan.Footprint {
	// The library gives up unless it can save its index.
	folder, err := os.UserCacheDir()
	if err != nil || !writable(folder) {
		folder, _ = os.MkdirTemp("", "stilllife-fonts-")
		defer os.RemoveAll(folder)
	}
	footprints, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), folder)
	return footprints
})

func writable(folder string) bool {
	if os.MkdirAll(folder, 0o700) != nil {
		return false
	}
	trial, err := os.MkdirTemp(folder, "stilllife-")
	return err == nil && os.Remove(trial) == nil
}

// CheckFont says why a file will not do as a font, if so.
func CheckFont(path string) error {
	_, err := load(font.FontID{File: path})
	return err
}

type fontVersion struct {
	font.FontID
	changed time.Time
}

// loaded saves reading a font of many megabytes again at every key that is typed.
var loaded = struct {
	sync.Mutex
	fonts map[fontVersion]*font.Font
}{fonts: map[fontVersion]*font.Font{}}

func load(id font.FontID) (*font.Font, error) {
	info, err := os.Stat(id.File)
	if err != nil {
		return nil, err
	}
	loaded.Lock()
	defer loaded.Unlock()
	version := fontVersion{id, info.ModTime()}
	if loaded.fonts[version] == nil {
		if loaded.fonts[version], err = parse(id); err != nil {
			return nil, fmt.Errorf("%s: %w", id.File, err)
		}
	}
	return loaded.fonts[version], nil
}

func parse(id font.FontID) (parsed *font.Font, err error) {
	defer survive(&err)
	file, err := os.Open(id.File)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	collection, err := opentype.NewLoaders(file)
	if err != nil || int(id.Index) >= len(collection) {
		return nil, errors.New("this is not a TrueType or OpenType font (.ttf, .otf, .ttc or .woff)")
	}
	if parsed, err = font.NewFont(collection[id.Index]); err != nil {
		return nil, fmt.Errorf("the font is damaged (%w)", err)
	}
	if !slices.ContainsFunc([]string{"glyf", "CFF ", "CFF2"}, func(table string) bool { return collection[id.Index].HasTable(opentype.MustNewTag(table)) }) {
		return nil, errors.New("the font has pictures of its characters, but no contours")
	}
	return parsed, nil
}
