package study

import (
	"bytes"
	"context"
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"stilllife/core"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestQuartilesInterpolate(t *testing.T) {
	if got := quartiles([]float64{8, 1, 4, 2}); got != [3]float64{1.75, 3, 5} {
		t.Errorf("got %v", got)
	}
}

func TestSizesRoundTrip(t *testing.T) {
	const text = "5,12-15,30x20,9"
	if sizes, err := ParseSizes(text); err != nil || len(sizes) != 7 || FormatSizes(sizes) != text {
		t.Errorf("got %v, %v", sizes, err)
	}
}

func TestThePresetsTakeAsLongAsTheySay(t *testing.T) {
	// 3 to 11 minutes at nine sizes, for 20 runs of five methods.
	if paper, quick := PaperPlan().Longest(1), QuickPlan().Longest(2); paper != 63*100*time.Minute || quick != 2*time.Minute {
		t.Errorf("got %v and %v", paper, quick)
	}
}

func smallPlan() Plan {
	p := DefaultPlan()
	p.Sizes, p.Methods, p.Runs = []Size{{10, 10}}, []core.Method{core.EA, core.MABE}, 5
	p.Settings.Time, p.Settings.Iterations, p.Settings.Population = 0, 30, 10
	return p
}

func complete(t *testing.T, dir string) Report {
	t.Helper()
	s, err := Begin(dir, smallPlan())
	if err == nil {
		err = s.Run(t.Context(), Shard{}, 3, func(Progress) {})
	}
	if err != nil {
		t.Fatal(err)
	}
	return s.Report()
}

func boards(r Report) (rows [][]string) {
	for _, g := range r.Groups {
		for _, record := range g.Records {
			rows = append(rows, record.Result.Board.Rows())
		}
	}
	return rows
}

func TestAnInterruptedStudyResumesWithNothingLostOrDoubled(t *testing.T) {
	dir := t.TempDir()
	s, err := Begin(dir, smallPlan())
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err = s.Run(ctx, Shard{}, 1, func(p Progress) {
		if p.Done == 3 {
			cancel()
		}
	})
	first, _ := os.ReadFile(s.runPath(slot{s.plan.groups()[0], 0}))
	if n := s.Report().Finished; err != nil || n < 3 || n > 4 {
		t.Fatalf("%d runs finished: %v", n, err)
	}
	// A killed program may leave a staged file behind.
	if err := os.WriteFile(filepath.Join(dir, runsDir, ".stilllife-x.tmp"), first[:50], 0o666); err != nil {
		t.Fatal(err)
	}
	resumed := complete(t, dir)
	if again, _ := os.ReadFile(s.runPath(slot{s.plan.groups()[0], 0})); !bytes.Equal(first, again) || resumed.Finished != 10 || !reflect.DeepEqual(boards(resumed), boards(complete(t, t.TempDir()))) {
		t.Errorf("the resumed study, with %d runs, differs from a straight one", resumed.Finished)
	}
}

func TestADamagedRunIsNamedAndLeftAlone(t *testing.T) {
	dir := t.TempDir()
	complete(t, dir)
	paths, _ := filepath.Glob(filepath.Join(dir, runsDir, "*-0002.json"))
	path := paths[0]
	good, _ := os.ReadFile(path)
	for want, content := range map[string][]byte{
		"damaged":         good[:len(good)/2],
		"newer":           bytes.Replace(good, []byte(`"version":4`), []byte(`"version":5`), 1),
		"different study": bytes.Replace(good, []byte(`"index":1`), []byte(`"index":2`), 1),
	} {
		if err := os.WriteFile(path, content, 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := Begin(dir, smallPlan())
		if after, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) || !bytes.Equal(after, content) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUnstableRunsAreCountedApartAndLoseTheTest(t *testing.T) {
	r := complete(t, t.TempDir())
	ea, mabe := r.Groups[0], r.Groups[1]
	if ea.Unstable != 5 || len(ea.Live) != 5 || ea.MeanDistance != nil || mabe.Unstable != 0 || r.Winner() != 1 {
		t.Errorf("got %+v", r.Table())
	}
	if want := 100 * (54 - *mabe.MeanLive) / 46; math.Abs(*mabe.MeanDistance-want) > 1e-9 {
		t.Errorf("the mean distance is %v, not %v", *mabe.MeanDistance, want)
	}
	if verdict := r.Verdicts()[0]; !strings.HasPrefix(verdict, "Size 10: mabe ends ahead of ea") {
		t.Error(verdict)
	}
}

func TestTextStaysTextInHTMLAndCSV(t *testing.T) {
	r := complete(t, t.TempDir())
	r.Groups[1].Label, r.Groups[1].Value = "<script>", "=1+1"
	page, err := r.HTML()
	if err != nil || bytes.Contains(page, []byte("<script>")) || bytes.Count(page, []byte("<svg")) != 3 || bytes.Contains(page, []byte("src=")) {
		t.Errorf("%v in\n%s", err, page)
	}
	data, _ := r.CSV()
	if rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll(); err != nil || len(rows) != 11 || rows[10][4] != "'=1+1" {
		t.Errorf("%v in\n%s", err, data)
	}
}

func TestAVersion1StudyOpensWhole(t *testing.T) {
	s, err := Open("testdata/v1")
	if err != nil {
		t.Fatal(err)
	}
	r := s.Report()
	if last := r.Groups[len(r.Groups)-1]; r.Finished != 4 || r.Total != 4 || last.Label != "mabe parents=4" || last.Records[1].Result.Trace == nil {
		t.Errorf("got %v", r.Table())
	}
}

func TestRunsAtOnceFitTheCoresAndTheMemory(t *testing.T) {
	plan, cores := smallPlan(), core.Cores()
	plan.Settings.Memory = 100
	if got := plan.AtOnce(Capacity{Runs: cores + 5, Memory: 100}); got != cores {
		t.Errorf("%d heuristic runs on %d cores", got, cores)
	}
	plan.Methods = []core.Method{core.MA, core.Exact}
	for memory, want := range map[int64]int{50: 1, 199: 1, 200: min(2, cores)} {
		if got := plan.AtOnce(Capacity{Memory: memory}); got != want {
			t.Errorf("%d runs of 100 bytes in %d, want %d", got, memory, want)
		}
	}
}

func TestRunsThatShareTheMemoryTakeTurns(t *testing.T) {
	plan := DefaultPlan()
	plan.Sizes, plan.Methods, plan.Runs, plan.Settings.Memory = []Size{{14, 14}}, []core.Method{core.Exact}, 6, 64<<20
	s, err := Begin(t.TempDir(), plan)
	began := time.Now()
	if err == nil {
		err = s.RunWithin(t.Context(), Shard{}, Capacity{Memory: 100 << 20}, func(Progress) {})
	}
	if err != nil {
		t.Fatal(err)
	}
	left := time.Since(began)
	for _, r := range s.Report().Groups[0].Records {
		left -= r.Result.Elapsed
	}
	if left < 0 {
		t.Errorf("the runs overlapped by %v", -left)
	}
}

func TestCrowdingNeedsEvidence(t *testing.T) {
	if !crowded(10, 5) || crowded(10, 9.5) || crowded(0.1, 0.01) || processorTime() <= 0 {
		t.Error("half a core for ten seconds is crowded; nearly a whole one, or a moment, is not")
	}
}

func TestAnotherRuleIsChartedWithoutLifesOptima(t *testing.T) {
	s, err := Open("testdata/v2")
	if err != nil {
		t.Fatal(err)
	}
	page, err := s.Report().HTML()
	if err != nil {
		t.Fatal(err)
	}
	for text, wanted := range map[string]bool{"Published optimum": false, "Distance to the optimum (%)": false, ">Live cells<": true} {
		if bytes.Contains(page, []byte(text)) != wanted {
			t.Errorf("the page should have %q: %v", text, wanted)
		}
	}
}
