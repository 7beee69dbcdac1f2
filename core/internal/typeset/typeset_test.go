package typeset

import (
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/font/gofont/gomono"
)

func set(t *testing.T, style Style, text string) Line {
	t.Helper()
	lines, err := Set(style, text)
	if err != nil {
		t.Fatal(err)
	}
	return lines[0]
}

func runsOf(t *testing.T, text string) []shaping.Output {
	t.Helper()
	fonts, _ := newFallback(Style{Bold: true}, text)
	if fonts.firstWith('ب', 'ש') == nil {
		t.Skip("no font for Arabic and Hebrew is installed; make test installs one")
	}
	return shape([]rune(text), fonts)
}

func TestANameIsSetInOneFontHoweverItIsComposed(t *testing.T) {
	fonts, _ := newFallback(Style{Bold: true}, "Nguyễn")
	if runs := shape([]rune("Nguyễn"), fonts); len(runs) != 1 || undrawn([]rune("Nguyễn"), runs[0]) != nil {
		t.Errorf("there are %d runs", len(runs))
	}
	if !slices.Equal(set(t, Style{}, "Nguyễn").Path, set(t, Style{}, "Nguye\u0302\u0303n").Path) {
		t.Error("separate accents give other glyphs")
	}
}

func TestArabicIsJoinedAndRunsFromTheRight(t *testing.T) {
	run := runsOf(t, "ببب")[0]
	if g := run.Glyphs; g[0].ClusterIndex != 2 || g[0].GlyphID == g[1].GlyphID || g[1].GlyphID == g[2].GlyphID {
		t.Errorf("the glyphs are %+v", g)
	}
	for text, leftmost := range map[string]rune{"ab שב": 'a', "שב ab": 'a', "ab שב بب": 'a', "שב بب": 'ب'} {
		if got := []rune(text)[runsOf(t, text)[0].Glyphs[0].ClusterIndex]; got != leftmost {
			t.Errorf("%q starts on the left with %q", text, got)
		}
	}
	if runs := runsOf(t, "ab שב 12"); runs[1].Runes.Offset != 6 {
		t.Error("the number does not follow the Hebrew to its left")
	}
}

func TestWhatNoFontHasIsRefusedByName(t *testing.T) {
	for text, want := range map[string]string{"a\u0378b\u0378": `has "\u0378" (U+0378);`, "a\x01": "U+0001", "a\xff": "U+FFFD"} {
		if _, err := Set(Style{}, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	for _, text := range []string{"I ♥ you", "♥\ufe0f", "a\u200db\u00a0c\u2003d", " ", ""} {
		set(t, Style{}, text)
	}
}

func TestOnesOwnFontComesFirstAndADamagedOneDoesNoHarm(t *testing.T) {
	write := func(data []byte) string {
		path := filepath.Join(t.TempDir(), "own.ttf")
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	own := Style{File: write(gomono.TTF)}
	if narrow, wide := set(t, own, "iii").Advance, set(t, own, "WWW").Advance; math.Abs(narrow-wide) > 0.001 {
		t.Errorf("the advances are %g and %g in a font of one width", narrow, wide)
	}
	set(t, own, "Nguyễn")
	for _, path := range []string{write(nil), write([]byte("no font at all")), write(gomono.TTF[:2000]), t.TempDir(), "missing.ttf"} {
		if err := CheckFont(path); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: %v", path, err)
		}
	}
	rng := rand.New(rand.NewPCG(1, 1))
	for range 50 {
		damaged := slices.Clone(gomono.TTF)
		for range 200 {
			damaged[rng.IntN(len(damaged))] = byte(rng.Uint32())
		}
		if lines, err := Set(Style{File: write(damaged)}, "Still Life"); err == nil && len(lines) != 1 {
			t.Errorf("%d lines", len(lines))
		}
	}
}
