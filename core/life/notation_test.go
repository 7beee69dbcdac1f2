package life_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"stilllife/core/life"
	"stilllife/core/pattern"
)

func TestRulesAreReadAsGollyWritesThemOrRefusedByName(t *testing.T) {
	for text, want := range map[string]string{
		"b3s23": "B3/S23", "23/3": "B3/S23", "S32/B3": "B3/S23", "Conway's Life": "B3/S23", "3/23": "B23/S3", "highlife": "B36/S23", "DayAndNight": "B3678/S34678",
		"2x2": "B36/S125", "B2/S": "B2/S", "/2": "B2/S", "b3/s2-I34Q": "B3/S2-i34q", "B2ceikn/S21": "B2-a/S12", "B3_S23": "B3/S23",
		"tlife": "B3/S2-i34q", "DryLife": "B37/S23", "Pedestrian Life": "B38/S23", "Seeds": "B2/S", "morley": "B368/S245", "2x2 2": "B3678/S1258",
		"B3": "B3/S", "B3/S23/2": "B3/S23", "23/3/2": "B3/S23", "History": "B3/S23", "B36/S23Super": "B36/S23", "LifeHistory": "B3/S23", "Life:T4,4": "names a torus",
		"B03/S23": "has B0", "345/2/4": "a Generations", "B2/S/C3": "a Generations", "B2/S34H": "the hexagonal", "B2/S013V": "the von Neumann",
		"R5,C0,M1,S34..58,B34..45,NM": "Larger than Life", "MAPARYXfhZofugWaH7oaIDogBZ": "a MAP", "B9/S": "has 9", "B2z/S": "has 2z", "WireWorld": "not a rule", "": "not a rule",
	} {
		rule, err := life.ParseRule(text)
		if err == nil && rule.String() != want || err != nil && !strings.Contains(err.Error(), want) || err != nil && want[0] == 'B' {
			t.Errorf("%q: %s, %v; want %s", text, rule, err, want)
		}
	}
}

// Rule k has the kinds of neighbourhood whose number has bit k, so that no two kinds are alike in all.
func TestEveryLetterPlaysAsInGolly(t *testing.T) {
	if _, err := exec.LookPath("bgolly"); err != nil {
		t.Skip("bgolly is not installed")
	}
	rng, soup := rand.New(rand.NewPCG(1, 1)), life.NewBoard(120, 120)
	for i := range 120 * 120 {
		soup.Set(i%120, i/120, rng.IntN(120) < i%120)
	}
	for k := range 4 {
		var counts string
		for count, letters := range []string{"", "ce", "aceikn", "aceijknqry", "aceijknqrtwyz", "aceijknqry", "aceikn", "ce"} {
			for i, letter := range letters {
				if i>>k&1 == 1 {
					counts += fmt.Sprintf("%d%c", count, letter)
				}
			}
		}
		rule, err := life.ParseRule("B" + counts + "/S0" + counts)
		text, _ := pattern.Encode(pattern.Pattern{Board: soup, Rule: rule}, pattern.RLE)
		in, out := filepath.Join(t.TempDir(), "in.rle"), filepath.Join(t.TempDir(), "out.rle")
		if err != nil || os.WriteFile(in, []byte(text), 0o600) != nil || exec.Command("bgolly", "-m", "1", "-o", out, in).Run() != nil {
			t.Fatalf("bgolly cannot play %s: %v", rule, err)
		}
		played, _ := os.ReadFile(out)
		if p, err := pattern.Read(bytes.NewReader(played)); err != nil || p.Rule != rule || !p.Board.Equal(rule.Step(soup.Centred(122, 122)).Trim()) {
			t.Errorf("%s plays differently: %v", rule, err)
		}
	}
}
