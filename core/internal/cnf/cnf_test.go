package cnf

import (
	"bytes"
	"cmp"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func TestTheWasteIdentityHoldsOverAllStableBlocks(t *testing.T) {
	matches := func(cubes []cube, b block) bool {
		return slices.ContainsFunc(cubes, func(c cube) bool { return b&c.live == c.live && b&c.dead == 0 })
	}
	for b := range block(512) {
		if matches(unstableCubes(), b) == b.stable() {
			t.Errorf("%09b: the clauses disagree with the rule", b)
		}
		// What a cell gives to its right, that cell takes from its left, whatever lies beyond.
		for beyond := range block(8) {
			right := (b>>1&0b011_011_011 | beyond&1<<2 | beyond&2<<4 | beyond&4<<6).turned().turned()
			if b.gives(0, 1) != right.gives(1, 0) || b.gives(1, 0) != right.gives(0, 1) {
				t.Errorf("%09b: tokens do not cancel", b)
			}
		}
		if frame := b & 0b100_100_100; frame.gives(0, 1) != frame.at(1, 0) || frame.stable() && frame.gives(1, 0) != 0 {
			t.Errorf("%09b: the frame does not give one token to a live cell", frame)
		}
		if w := b.waste(); b.stable() && !b.crowded() && (w < 0 || w > 2 || matches(wasteCubes()[0], b) != (w >= 1) || matches(wasteCubes()[1], b) != (w == 2)) {
			t.Errorf("%09b wastes %d, or its clauses say otherwise", b, w)
		}
	}
}

// solve returns CaDiCaL's board, or nil if it refutes the claim.
func solve(t *testing.T, c Claim) (rows []string) {
	t.Helper()
	if _, err := exec.LookPath("cadical"); err != nil {
		t.Skip("cadical is not installed; make test installs it")
	}
	var formula bytes.Buffer
	cmd := exec.Command("cadical", "-q", "--strict")
	_, cmd.Stdin = c.Write(&formula), &formula
	out, _ := cmd.CombinedOutput()
	if code := cmd.ProcessState.ExitCode(); code == 20 {
		return nil
	} else if code != 10 {
		t.Fatalf("%+v: %s", c, out)
	}
	cells := bytes.Repeat([]byte{'.'}, c.Width*c.Height)
	for word := range strings.FieldsSeq(string(out)) {
		if n, _ := strconv.Atoi(word); n > 0 && n <= len(cells) {
			cells[n-1] = 'O'
		}
	}
	for row := range slices.Chunk(cells, c.Width) {
		rows = append(rows, string(row))
	}
	return rows
}

// wantBest takes -1 for a problem that has no still life.
func wantBest(t *testing.T, c Claim, live int) {
	t.Helper()
	better, rule := 1, cmp.Or(c.Rule, &Rule{Name: "B3/S23"}).Name
	if c.AtMost {
		better = -1
	}
	c.Live = live
	if live >= 0 {
		rows := solve(t, c)
		if rows == nil || verify.Live(rows) != live || verify.StillUnder(rule, rows) != nil || verify.Pinned(rows, c.Pins) != nil || verify.Symmetric(rows, c.Symmetry) != nil ||
			c.Connected && verify.OnePiece(rows) != nil {
			t.Errorf("%+v gave %q", c, rows)
		}
	} else if c.AtMost {
		c.Live = c.Width*c.Height + 1
	}
	c.Live += better
	if solve(t, c) != nil {
		t.Errorf("%+v is not refuted", c)
	}
}

func TestCaDiCaLAgreesWithTheReferenceOptima(t *testing.T) {
	for _, row := range reference.Optima("rectangles") {
		if w, h := row.Int("width"), row.Int("height"); w*h <= 80 {
			wantBest(t, Claim{Width: w, Height: h}, row.Int("live"))
		}
	}
	for _, row := range reference.Optima("pins") {
		if pins := strings.Split(row["grid"], "/"); len(pins)*len(pins[0]) <= 64 {
			wantBest(t, Claim{Width: len(pins[0]), Height: len(pins), Pins: pins, AtMost: row["goal"] == "min"}, row.Int("live"))
		}
	}
	for _, row := range reference.Optima("rules") {
		if rule, _ := life.ParseRule(row["rule"]); row.Int("width") == 4 && !strings.Contains(row["rule"], "-") {
			wantBest(t, Claim{Width: 4, Height: row.Int("height"), Rule: &Rule{row["rule"], rule.Next}}, row.Int("live"))
		}
	}
	for _, row := range reference.Optima("symmetric") {
		if n := row.Int("n"); n <= 8 {
			wantBest(t, Claim{Width: n, Height: n, Symmetry: row["symmetry"]}, row.Int("live"))
		}
	}
}

func TestCaDiCaLAgreesWithAListingOfBoardsInOnePiece(t *testing.T) {
	for i, row := range reference.Optima("connected-small")[:24] { // They have every rule and symmetry of the table.
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			pins := strings.Split(row["pins"], "/")
			c := Claim{Width: len(pins[0]), Height: len(pins), Pins: pins, Symmetry: row["symmetry"], Connected: true}
			if rule, _ := life.ParseRule(row["rule"]); !rule.IsLife() {
				c.Rule = &Rule{row["rule"], rule.Next}
			}
			wantBest(t, c, row.Int("max"))
			c.AtMost = true
			wantBest(t, c, row.Int("min"))
		})
	}
	wantBest(t, Claim{Width: 2, Height: 3, Connected: true}, 4)
	wantBest(t, Claim{Width: 5, Height: 5, Connected: true}, 11)
}

func TestBytesIsNearWhatIsWritten(t *testing.T) {
	c := Claim{Width: 30, Height: 30, Live: 465, Connected: true}
	var formula bytes.Buffer
	if err := c.Write(&formula); err != nil || c.Bytes() < int64(formula.Len())*8/10 || c.Bytes() > int64(formula.Len())*12/10 {
		t.Errorf("%d bytes were expected, and %d written: %v", c.Bytes(), formula.Len(), err)
	}
}
