package study

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/outline"
)

// finish does a plan's missing runs, and returns how many those were.
func finish(t *testing.T, dir string, plan Plan) (Report, int) {
	t.Helper()
	s, err := Begin(dir, plan)
	made := -1 // The first report comes before any run.
	if err == nil {
		err = s.Run(t.Context(), Shard{}, 0, func(Progress) { made++ })
	}
	if err == nil {
		s, err = Open(dir)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s.Report(), made
}

func gridPlan() Plan {
	p := DefaultPlan()
	p.Sizes, p.Methods, p.Runs = []Size{{7, 7}}, []core.Method{core.MA}, 2
	p.Settings.Time, p.Settings.Work, p.Settings.Target = 0, 20_000, core.TargetNone
	return p.WithAxes(Axis{"population", []string{"4", "8"}}, Axis{"tenure", []string{"1"}})
}

func TestAStudyGrowsIntoWhatAStraightOneWouldBe(t *testing.T) {
	dir, plan := t.TempDir(), gridPlan()
	before, _ := finish(t, dir, plan)
	for what, grow := range map[string]func(*Plan){
		"a run":    func(p *Plan) { p.Runs++ },
		"a size":   func(p *Plan) { p.Sizes = append([]Size{{6, 6}}, p.Sizes...) },
		"a method": func(p *Plan) { p.Methods = []core.Method{core.EA, core.MA} },
		"a value":  func(p *Plan) { p.AlsoVary = []Axis{{"tenure", []string{"0.5", "1"}}} },
	} {
		grow(&plan)
		after, made := finish(t, dir, plan)
		if !plan.Covers(before.Plan) || before.Plan.Covers(plan) || after.Finished != plan.Total() || made != after.Finished-before.Finished {
			t.Fatalf("adding %s made %d runs, from %d to %d", what, made, before.Finished, after.Finished)
		}
		before = after
	}
	if straight, _ := finish(t, t.TempDir(), plan); !reflect.DeepEqual(boards(straight), boards(before)) {
		t.Error("the grown study has other boards than a straight one")
	}
	if again, made := finish(t, dir, gridPlan()); made != 0 || again.Total != plan.Total() {
		t.Errorf("the first plan made %d runs, and left a study of %d", made, again.Total)
	}
	plan.Settings.Work++
	if _, err := Begin(dir, plan); err == nil || !strings.Contains(err.Error(), "differs in work") {
		t.Errorf("got %v", err)
	}
}

func TestAStudyOfEveryVersionResumesAndGrows(t *testing.T) {
	for _, version := range []string{"v1", "v2", "v3", "v4"} {
		dir := filepath.Join(t.TempDir(), version)
		if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", version))); err != nil {
			t.Fatal(err)
		}
		opened, err := Open(dir)
		if err != nil {
			t.Fatal(err)
		}
		saved, plan := opened.Report(), opened.Plan()
		written, _ := os.ReadFile(filepath.Join(dir, PlanFile))
		if err := os.Remove(opened.runPath(slot{plan.groups()[0], 0})); err != nil {
			t.Fatal(err)
		}
		resumed, made := finish(t, dir, plan)
		if after, _ := os.ReadFile(filepath.Join(dir, PlanFile)); made != 1 || string(after) != string(written) || !slices.Equal(seeds(resumed), seeds(saved)) {
			t.Errorf("%s: resuming made %d runs, or changed the plan or a seed", version, made)
		}
		plan.Runs, plan.Sizes = plan.Runs+1, append([]Size{{4, 3}}, plan.Sizes...)
		grown, made := finish(t, dir, plan)
		if made != plan.Total()-saved.Finished || slices.ContainsFunc(seeds(saved), func(seed uint64) bool { return !slices.Contains(seeds(grown), seed) }) {
			t.Errorf("%s: growing made %d runs, or lost one", version, made)
		}
	}
}

func seeds(r Report) (all []uint64) {
	for _, c := range r.Curves() {
		all = append(all, c.Record.Settings.Seed)
	}
	return all
}

func TestAStudyKeepsItsOwnProblemAndItsWarning(t *testing.T) {
	dir, plan := t.TempDir(), gridPlan().WithProblem(core.Problem{Width: 9, Height: 9, Outline: outline.Of(outline.Diamond)})
	s, err := Begin(dir, plan)
	if err != nil {
		t.Fatal(err)
	}
	first := slot{plan.groups()[0], 0}
	record := s.record(first)
	record.Result, _ = core.Solve(t.Context(), record.Problem, record.Settings, nil)
	if err := os.Mkdir(filepath.Join(dir, runsDir), 0o777); err != nil || s.save(first, record, true) != nil {
		t.Fatal("the run is not saved")
	}
	r, made := finish(t, dir, plan)
	page, _ := r.HTML()
	if made != 3 || r.Groups[0].Records[0].Problem.Outline.Shape() != outline.Diamond || !strings.Contains(string(page), "Other programs shared the cores") {
		t.Errorf("made %d runs, and the report is\n%s", made, r.Text())
	}
}
