package core_test

import (
	"context"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func onePiece(n int) core.Problem { return core.Problem{Width: n, Height: n, Connected: true} }

func TestSmallBoardsInOnePieceAgreeWithAListing(t *testing.T) {
	long(t)
	for _, row := range reference.Optima("connected-small") {
		p := ruled(t, pinned(t, strings.Split(row["pins"], "/")...), row["rule"])
		p.Connected, p.Symmetry = true, life.Symmetry(row["symmetry"])
		t.Run(name(core.Exact, p), func(t *testing.T) {
			r := core.Record{Problem: p, Settings: core.Defaults(core.Exact), Result: proveWithSoundBounds(t, p, row.Int("max"))}
			if found := survey(t, r, 3); found.Count == nil || found.Count.Int64() != int64(row.Int("boards")) {
				t.Errorf("%v boards, want %s", found.Count, row["boards"])
			}
			p.Goal = core.Fewest
			proveWithSoundBounds(t, p, row.Int("min"))
		})
	}
}

// At 5, 8 and 14 the best board without a square of 2 x 2 is still in pieces.
func TestSquaresInOnePieceAreProved(t *testing.T) {
	for _, row := range reference.Optima("connected") {
		if n := row.Int("n"); n <= 10 || !testing.Short() && (n <= 16 || n == 20 || n == 26) {
			prove(t, core.Auto, onePiece(n), row.Int("lower"))
		}
	}
}

func TestALoneSquareIsAnAnswerAndIsCounted(t *testing.T) {
	inCorner := pinned(t, "OO???", "OO???", "?????", "?????")
	inCorner.Connected = true
	fewest := onePiece(5)
	fewest.Goal = core.Fewest
	for want, p := range map[int64]core.Problem{1: inCorner, 2: {Width: 3, Height: 2, Connected: true}, 16 + 9: fewest} {
		r := core.Record{Problem: p, Settings: core.Defaults(core.Auto), Result: prove(t, core.Auto, p, 4)}
		if found := survey(t, r, 2); found.Count == nil || found.Count.Int64() != want {
			t.Errorf("%s: %v boards, want %d", name(core.Auto, p), found.Count, want)
		}
	}
}

func TestTheRingsListTheOptimalBoardsThatAreInOnePiece(t *testing.T) {
	long(t)
	p := square(20)
	all := survey(t, record(t, p, budgeted(core.Exact, 0)), 100_000)
	p.Connected = true
	r, want := record(t, p, budgeted(core.Exact, 0)), 0
	for _, board := range all.Boards {
		if verify.OnePiece(board.Rows()) == nil {
			want++
		}
	}
	if found := survey(t, r, 100_000); !all.Complete || !found.Complete || want == 0 || len(found.Boards) != want {
		t.Errorf("%d shapes of %d cells, want the %d among all the optimal ones", len(found.Boards), r.Result.Live, want)
	}
}

func TestALargeBoardIsFilledInOnePiece(t *testing.T) {
	long(t)
	for _, symmetry := range []life.Symmetry{life.NoSymmetry, life.Mirror, life.Rotate90} {
		p := onePiece(61)
		p.Symmetry = symmetry
		t.Run(string(symmetry), func(t *testing.T) {
			var m core.Monitor
			finish := start(t, p, core.Auto, &m)
			await(t, &m, func(s core.Snapshot) bool { return s.Live >= 1800 })
			r := finish()
			for _, frame := range r.Film {
				if board, _ := frame.Board(p); flaws(p, board.Rows()) != nil {
					t.Error(flaws(p, board.Rows()))
				}
			}
		})
	}
}

func TestPinsFarApartAreJoined(t *testing.T) {
	long(t)
	p := core.Problem{Width: 70, Height: 70, Goal: core.Fewest, Connected: true, Pins: life.NewPins(70, 70)}
	p.Pins.Set(10, 12, life.Live)
	p.Pins.Set(55, 60, life.Live)
	if r := solve(t, p, budgeted(core.Auto, 400)); !r.Status.StillLife() || r.Live > 150 || *r.Bound < 49 {
		t.Errorf("%s with %d live, over the bound %d", r.Status, r.Live, *r.Bound)
	}
}

func TestWhatCannotKeepOnePieceSaysSo(t *testing.T) {
	picture := ripples(20, 20)
	picture.Connected = true
	for _, m := range core.Methods() {
		_, err := core.Solve(context.Background(), onePiece(3), core.Defaults(m), nil)
		if takes := m == core.Auto || m == core.Exact; takes != (err == nil) || !takes && !strings.Contains(err.Error(), "one piece; use auto or exact") {
			t.Errorf("%s: %v", m, err)
		}
	}
	if err := picture.Validate(); err == nil || !strings.Contains(err.Error(), "a picture does not support all cells in one piece") {
		t.Errorf("got %v", err)
	}
}

func TestThePublishedValuesForOnePieceAreShownWithTheirSource(t *testing.T) {
	for _, row := range reference.Optima("connected") {
		if least, most, _ := life.PublishedConnected(row.Int("n"), row.Int("n")); least != row.Int("published_lower") || most != row.Int("published_upper") {
			t.Errorf("n = %s: %d to %d", row["n"], least, most)
		}
	}
	for want, r := range map[string]core.Record{
		"Matches the published optimum (Mahajan, 2026)":              {Problem: onePiece(5), Result: core.Result{Status: core.Optimal, Live: 11}},
		"Settles the published range, 350 to 352 (Mahajan, 2026)":    {Problem: onePiece(26), Result: core.Result{Status: core.Optimal, Live: 351}},
		"Within the published range, 350 to 352 (Mahajan, 2026)":     {Problem: onePiece(26), Result: core.Result{Status: core.Stable, Live: 351}},
		"2 short of the published range, 350 to 352 (Mahajan, 2026)": {Problem: onePiece(26), Result: core.Result{Status: core.Stable, Live: 348}},
		"": {Problem: onePiece(51), Result: core.Result{Status: core.Stable, Live: 1}},
	} {
		if r.Standing() != want {
			t.Errorf("got %q, want %q", r.Standing(), want)
		}
	}
	if _, settled := onePiece(26).Published(); settled {
		t.Error("an open size has a published optimum")
	}
}
