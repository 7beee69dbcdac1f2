package bucket

import (
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func newEliminator(width, height int, rng *rand.Rand) *Eliminator {
	return &Eliminator{
		Shape: packed.NewShape(width, height, life.Pins{}), Rand: rng,
		Proceed: func(int, int) bool { return true },
	}
}

// bruteForce returns the most live cells over all stackings of domain, or -1.
func bruteForce(domain []uint64, width, height int, rows packed.Rows) int {
	if len(rows) == height {
		if text := rows.Board(width).Rows(); verify.Still(text) == nil {
			return verify.Live(text)
		}
		return -1
	}
	best := -1
	for _, row := range domain {
		best = max(best, bruteForce(domain, width, height, append(rows, row)))
	}
	return best
}

func fullDomain(width int) []uint64 {
	domain := make([]uint64, 1<<width)
	for i := range domain {
		domain[i] = uint64(i)
	}
	return domain
}

func TestBestEqualsBruteForceAndKeepsToItsDomain(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	populated, impossible := 0, 0
	for range 80 {
		width, height := 1+rng.IntN(5), 1+rng.IntN(4)
		e := newEliminator(width, height, rng)
		for range 3 { // tables are reused
			domain := fullDomain(width)
			rng.Shuffle(len(domain), func(i, j int) { domain[i], domain[j] = domain[j], domain[i] })
			domain = domain[:min(len(domain), 2+rng.IntN(7))]
			want, rows := bruteForce(domain, width, height, nil), e.Best(domain)
			if rows == nil {
				impossible++
				if want >= 0 {
					t.Fatalf("no child from %b, brute force has %d cells", domain, want)
				}
				continue
			}
			text := rows.Board(width).Rows()
			if err := verify.Still(text); err != nil || verify.Live(text) != want {
				t.Fatalf("domain %b: got %v (%v), want %d cells", domain, text, err, want)
			}
			if slices.ContainsFunc(rows, func(row uint64) bool { return !slices.Contains(domain, row) }) {
				t.Fatalf("%b uses a row outside %b", rows, domain)
			}
			populated += min(want, 1)
		}
	}
	if populated < 20 || impossible < 20 {
		t.Errorf("a weak sample: %d children with cells, %d impossible", populated, impossible)
	}
}

func TestGraphSizeIsAnUpperBound(t *testing.T) {
	for width := 1; width <= 8; width++ {
		e := newEliminator(width, width, rand.New(rand.NewPCG(1, 1)))
		e.Best(fullDomain(width))
		if pairs, edges := graphSize(life.Rule{}, width); float64(len(e.pairs)) > pairs || float64(len(e.edges)) > edges {
			t.Errorf("width %d: %d pairs and %d edges, but a bound of %v and %v", width, len(e.pairs), len(e.edges), pairs, edges)
		}
	}
}

func BenchmarkTwelve(b *testing.B) {
	in := model.Problem{Width: 12, Height: 12}
	b.ReportAllocs()
	for b.Loop() {
		Solve(model.NewRun(in, model.Limits{}, nil), 1)
	}
}
