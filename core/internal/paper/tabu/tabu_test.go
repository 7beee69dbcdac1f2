package tabu

import (
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func always(int) bool { return true }

func randomRows(rng *rand.Rand, width, height int) packed.Rows {
	rows := make(packed.Rows, height)
	dense := rng.IntN(2) == 0
	for y := range rows {
		rows[y] = rng.Uint64() & packed.Mask(width)
		if dense {
			rows[y] |= rng.Uint64() & packed.Mask(width)
		}
	}
	return rows
}

// equation4 follows the paper to the letter.
func equation4(rows []string) int64 {
	width, height := len(rows[0]), len(rows)
	k := int64(width * height)
	f := k - int64(verify.Live(rows))
	for y := -1; y <= height; y++ {
		for x := -1; x <= width; x++ {
			switch live, eta := verify.Alive(rows, x, y), int64(verify.Neighbours(rows, x, y)); {
			case !live && eta == 3:
				f += k * (5*k + 1)
			case live && eta < 2:
				f += k * (5*k + 2 - eta)
			case live && eta > 3:
				f += k * (5*k + eta - 3)
			}
		}
	}
	return f
}

func TestBothFormsOfTheFitnessEqualEquation4AfterEveryFlip(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{1, 1}, {1, 7}, {2, 2}, {5, 3}, {12, 12}, {62, 4}, {62, 62}} {
		width, height := size[0], size[1]
		l := newLandscape(width, height)
		l.load(randomRows(rng, width, height))
		for range 150 {
			l.flip(rng.IntN(width), rng.IntN(height))
			want := equation4(l.rows.Board(width).Rows())
			if whole := Evaluate(l.rows, width).Fitness; l.fitness != want || whole != want {
				t.Fatalf("%v: incremental %d, whole %d, Eq. 4 %d", size, l.fitness, whole, want)
			}
		}
	}
}

func TestEachMoveIsTheBestOneAllowed(t *testing.T) {
	const side, tenure = 7, 9
	rng := rand.New(rand.NewPCG(3, 4))
	s := NewSearcher(packed.NewShape(side, side, life.Pins{}), rng)
	aspirations := 0
	for range 60 {
		s.start(randomRows(rng, side, side))
		best := s.fitness
		var tabuUntil [side][side]int
		for turn := range 60 {
			want := barred.delta()
			for i := range side * side {
				flipped := slices.Clone(s.rows)
				flipped[i/side] ^= 1 << (i % side)
				if f := Evaluate(flipped, side).Fitness; tabuUntil[i/side][i%side] <= turn || f < best {
					want = min(want, f-s.fitness)
				}
			}
			m := s.choose(turn, best)
			if m.delta() != want {
				t.Fatalf("turn %d: chose a delta of %d, the best allowed is %d", turn, m.delta(), want)
			}
			x, y := m.cell()
			if tabuUntil[y][x] > turn {
				aspirations++
			}
			tabuUntil[y][x] = turn + 1 + tenure
			s.play(m, tabuUntil[y][x])
			best = min(best, s.fitness)
		}
	}
	if aspirations == 0 {
		t.Error("no tabu move was ever made by aspiration")
	}
}

func TestImproveKeepsPinsAndNeverWorsens(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	grid := []string{"O????.", "??????", "??.O??", "??????"}
	pins, _ := life.ParsePins(grid...)
	shape := packed.NewShape(6, 4, pins)
	s := NewSearcher(shape, rng)
	for range 100 {
		rows := randomRows(rng, 6, 4)
		shape.Impose(rows)
		before := Evaluate(rows, 6)
		s.Improve(rows, 24, 5, always)
		if err := verify.Pinned(rows.Board(6).Rows(), grid); err != nil {
			t.Fatal(err)
		}
		if after := Evaluate(rows, 6); after.Fitness > before.Fitness {
			t.Fatalf("fitness rose from %d to %d", before.Fitness, after.Fitness)
		}
	}
}

func TestMovesDoNotAllocate(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	s := NewSearcher(packed.NewShape(20, 20, life.Pins{}), rng)
	rows := randomRows(rng, 20, 20)
	if allocations := testing.AllocsPerRun(5, func() { s.Improve(rows, 4000, 20, always) }); allocations != 0 {
		t.Errorf("%v allocations a search", allocations)
	}
}

func BenchmarkMove(b *testing.B) {
	rng := rand.New(rand.NewPCG(7, 8))
	s := NewSearcher(packed.NewShape(20, 20, life.Pins{}), rng)
	rows := randomRows(rng, 20, 20)
	b.ReportAllocs()
	b.ResetTimer()
	s.Improve(rows, b.N, 20, always)
}

func (m move) delta() int64 { return int64(m >> deltaShift) }
