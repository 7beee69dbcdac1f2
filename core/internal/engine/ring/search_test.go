package ring

import (
	"go/parser"
	"go/token"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func TestOnlyTheRelaxedDiagramReportsABoundAndItKnowsNoSearch(t *testing.T) {
	reports := regexp.MustCompile(`\.(ProveLowerBound|Bound|Refute)\(`)
	for _, pattern := range []string{"*.go", "shell/*.go", "relax/*.go"} {
		paths, _ := filepath.Glob(pattern)
		reporters := 0
		for _, path := range paths {
			source, err := os.ReadFile(path)
			file, errParse := parser.ParseFile(token.NewFileSet(), path, source, parser.ImportsOnly)
			if err != nil || errParse != nil {
				t.Fatal(err, errParse)
			}
			if !strings.HasSuffix(path, "_test.go") {
				reporters += len(reports.FindAll(source, -1))
			}
			for _, imported := range file.Imports {
				if imported.Path.Value == `"stilllife/core/internal/engine/ring"` {
					t.Errorf("%s imports the search", path)
				}
			}
		}
		if want := map[string]int{"relax/*.go": 1}[pattern]; reporters != want {
			t.Errorf("%s reports a bound in %d places, want %d", pattern, reporters, want)
		}
	}
}

// squareBorder sets a search up, and returns the cutoff of the published optimum.
func squareBorder(t *testing.T, n int) (b *border, w *worker, aim int) {
	t.Helper()
	s := newTestSearch(t, model.Problem{Width: n, Height: n})
	m := s.task.Run.NewMeter(1 << 30)
	s.step(m, trial.Rand(), true)
	live, _ := life.PublishedOptimum(n, n)
	return s.borders[0], s.borders[0].newWorker(m, trial.Rand(), live), s.proof.PathCutoff(s.task.Cost(live))
}

func finish(claimed *job) life.Board {
	claimed.run()
	return claimed.commit().board
}

func TestARootIsDeepAndCheapAndDivesFromItFillTheBoard(t *testing.T) {
	const n = 116
	b, w, aim := squareBorder(t, n)
	cheapest := math.MaxInt
	for range 4 { // A narrow beam may find none.
		if finish(b.claimRooting(w, aim)); b.best.diagram == nil {
			continue
		}
		if b.best.cost > cheapest || b.best.diagram.Depth() < b.layout.WasteDepth-1 {
			t.Fatalf("after one of %d, a root costs %d at the depth %d", cheapest, b.best.cost, b.best.diagram.Depth())
		}
		cheapest = b.best.cost
	}
	if !b.long() || cheapest > aim+2*b.costStep || cheapest < b.prover.LowerBound() {
		t.Fatalf("the best root costs %d, and the optimum %d", cheapest, aim)
	}
	board := finish(b.claimDive(w, aim, aim+20*b.costStep, true))
	for board.IsZero() {
		board = finish(b.claimDive(w, aim, aim+20*b.costStep, true))
	}
	if unstable := b.task.Rule.Violations(board); board.Population() < w.aimedLive-40 || len(unstable) > 20 {
		t.Errorf("%d of %d cells, of which %d are unstable", board.Population(), w.aimedLive, len(unstable))
	}
}

func TestAPlungeIsDueOnlyForTheLastCellOnceDivesHaveFailed(t *testing.T) {
	b, _, aim := squareBorder(t, 30)
	if b.plungeDue(aim, aim) {
		t.Error("a plunge comes before any dive")
	}
	b.diving.work = (plungeDelay + 1) * b.headStart()
	if !b.plungeDue(aim, aim) || b.plungeDue(aim, aim+b.costStep) {
		t.Error("a plunge is not for the last cell alone")
	}
	if b.plunging.work = b.headStart(); b.plungeDue(aim, aim) {
		t.Error("plunges get more than their half")
	}
}

// A plunge that is wider than its diagram restricts nothing, so it has to find the optimum, and nothing past it.
func TestAWidePlungeSucceedsExactlyIfThereIsABoard(t *testing.T) {
	for _, n := range []int{14, 17, 19} {
		b, w, aim := squareBorder(t, n)
		for _, cutoff := range []int{aim, aim - b.costStep} {
			at, _ := w.checkpointOn(b.prover.First(), relax.HighestProvable)
			board := w.dive(dive{root: w.rootAt(at), aim: cutoff, top: cutoff, costStep: b.costStep, width: 1 << 22, earlyWidth: 1 << 22, spare: relax.AnySlack, plunge: true})
			if found := !board.IsZero(); found != (cutoff == aim) || found && (verify.Still(board.Rows()) != nil || board.Population() != w.aimedLive) {
				t.Errorf("%d: under the cutoff %d, where the optimum has %d, a plunge has %d cells", n, cutoff, aim, board.Population())
			}
		}
	}
}
