package core_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

func ruled(t testing.TB, p core.Problem, rule string) core.Problem {
	t.Helper()
	var err error
	if p.Rule, err = life.ParseRule(rule); err != nil {
		t.Fatal(err)
	}
	return p
}

func stillInGolly(t *testing.T, board life.Board, rule life.Rule) {
	t.Helper()
	if _, err := exec.LookPath("bgolly"); err != nil || board.Population() == 0 {
		return
	}
	text, _ := pattern.Encode(pattern.Pattern{Board: board, Rule: rule}, pattern.RLE)
	in, out := filepath.Join(t.TempDir(), "in.rle"), filepath.Join(t.TempDir(), "out.rle")
	if os.WriteFile(in, []byte(text), 0o600) != nil || exec.Command("bgolly", "-m", "1", "-o", out, in).Run() != nil {
		t.Fatal("bgolly failed")
	}
	if next, err := pattern.ReadFile(out); err != nil || !next.Board.Equal(board.Trim()) {
		t.Errorf("under %s, Golly changes %q", rule, board.Rows())
	}
}

func TestOtherRulesAreProvedBothWaysRound(t *testing.T) {
	long(t)
	for _, row := range reference.Optima("rules") {
		w, h := row.Int("width"), row.Int("height")
		for _, p := range slices.CompactFunc([]core.Problem{{Width: w, Height: h}, {Width: h, Height: w}}, func(a, b core.Problem) bool { return a.Width == b.Width }) {
			p = ruled(t, p, row["rule"])
			stillInGolly(t, prove(t, core.Auto, p, row.Int("live")).Board, p.Rule)
			if w <= 7 {
				prove(t, core.BE, p, row.Int("live"))
			}
		}
	}
}

func TestAPictureFollowsItsRule(t *testing.T) {
	long(t)
	p := ruled(t, ripples(40, 30), "Day & Night")
	p = p.WithRule(p.Rule)
	r := solve(t, p, budgeted(core.Auto, 200))
	stillInGolly(t, r.Board, p.Rule)
	if p.Tone.Settings().Density != 1 || r.Live < 40*30*2/5 {
		t.Errorf("%d live at the density %f", r.Live, p.Tone.Settings().Density)
	}
}

func TestHighLifeIsProvedPastTheReachOfRows(t *testing.T) {
	long(t)
	p := ruled(t, square(17), "HighLife")
	r := solve(t, p, budgeted(core.Exact, 0))
	stillInGolly(t, r.Board, p.Rule)
	if r.Status != core.Optimal || r.Live != 148 {
		t.Errorf("%s with %d live", r.Status, r.Live)
	}
}

func TestACrystalIsStretchedOverALargeBoard(t *testing.T) {
	long(t)
	if r := solve(t, ruled(t, core.Problem{Width: 60, Height: 45}, "B36/S236"), budgeted(core.Auto, 60)); r.Live < 60*45*72/100 {
		t.Errorf("%d live", r.Live)
	}
}
