package life_test

import (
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

func TestATorusPlaysAsInGolly(t *testing.T) {
	if _, err := exec.LookPath("bgolly"); err != nil {
		t.Skip("bgolly is not installed")
	}
	rng, path := rand.New(rand.NewPCG(1, 1)), filepath.Join(t.TempDir(), "torus.rle")
	for _, name := range []string{"T9,7", "T10,8", "T9,0", "T0,7", "T9+2,7", "T9-1,7", "T9,7+3", "T9,7-2"} {
		for range 3 {
			soup := life.NewBoard(9, 7)
			for i := range 9 * 7 {
				soup.Set(i%9, i/9, rng.IntN(5) < 2)
			}
			text, _ := pattern.Encode(pattern.Pattern{Board: soup}, pattern.RLE)
			if err := os.WriteFile(path, []byte("#CXRLE Pos=-4,-3\n"+strings.Replace(text, "B3/S23", "B3/S23:"+name, 1)), 0o600); err != nil {
				t.Fatal(err)
			}
			played, _ := exec.Command("bgolly", "-m", "1", path).Output()
			torus, _ := life.ParseTorus(name)
			births, deaths := torus.Changes(life.Rule{}, soup)
			if want := fmt.Sprintf("\n1: %d\n", soup.Population()+births-deaths); torus.String() != name || !strings.Contains(string(played), want) {
				t.Errorf("on %s, read as %s, we have %q, and Golly %q", name, torus, want, played)
			}
		}
	}
}
