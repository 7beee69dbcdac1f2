package study

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"stilllife/core"
	"stilllife/core/safefile"
)

// Study is a plan with the runs that have finished. It is safe for concurrent use.
type Study struct {
	plan      Plan
	numbering numbering
	dir       string // where new runs go

	mu       sync.Mutex
	finished map[slot]core.Record
	crowded  bool
}

// Plan returns the study's plan.
func (s *Study) Plan() Plan { return s.plan }

// Dir is the folder in which the study saves its runs.
func (s *Study) Dir() string { return s.dir }

// Begin starts a study in a folder, or takes it up where it stopped. If the plan has more runs, sizes, methods or
// values than the study in the folder, that grows by them, and the study's Plan has those of both. A folder that
// holds a study with other settings gives a *core.InputError.
//
// The paper's settings once had core.DomainRows. A plan that has them takes up
// a study that was begun so, and the study's Plan then says that.
func Begin(dir string, plan Plan) (*Study, error) {
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	if err := create(dir, plan.essence()); err != nil {
		return nil, err
	}
	saved, err := readPlan(dir)
	if err != nil {
		return nil, err
	}
	if plan.followsPaper() && plan.Settings.Domain == core.DomainColumns && saved.Settings.Domain == core.DomainRows {
		plan.Settings.Domain = core.DomainRows
	}
	grown, err := saved.joined(plan)
	if err != nil {
		return nil, refusal(dir, "holds a different study: "+err.Error())
	}
	s, err := read(dir, saved) // A study with a damaged run is left as it is.
	if err != nil || grown.Total() == saved.Total() && grown.Name == saved.Name {
		return s, err
	}
	if err := grown.Validate(); err != nil {
		return nil, err
	}
	s.plan, saved.Plan, saved.Slots = grown, grown, true
	data, err := planFormat.Marshal(saved)
	if err != nil {
		return nil, err
	}
	return s, safefile.Write(filepath.Join(dir, PlanFile), data)
}

// create writes a plan, unless the folder has one already.
func create(dir string, plan Plan) error {
	path := filepath.Join(dir, PlanFile)
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	data, err := planFormat.Marshal(savedPlan{Plan: plan, Slots: true})
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return fmt.Errorf("cannot write the study: %w", err)
	}
	if err := safefile.Create(path, data); !errors.Is(err, fs.ErrExist) {
		return err
	}
	return nil // Another shard has been quicker.
}

// ReadPlan reads the plan of the study in a folder, and none of its runs.
func ReadPlan(dir string) (Plan, error) {
	saved, err := readPlan(dir)
	return saved.Plan, err
}

// Open reads a study from one folder, or from several that hold shards of it. A run that is there twice counts once.
func Open(dir string, more ...string) (*Study, error) {
	saved, err := readPlan(dir)
	if err != nil {
		return nil, err
	}
	s, err := read(dir, saved)
	for i := 0; err == nil && i < len(more); i++ {
		err = s.merge(more[i])
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

// merge adds the runs of another folder, whose plan may have grown further or less far.
func (s *Study) merge(dir string) error {
	shard, err := Open(dir)
	if err != nil {
		return err
	}
	if s.plan, err = shard.plan.joined(s.plan); err != nil {
		return refusal(dir, "holds a different study: "+err.Error())
	}
	for place, record := range shard.finished {
		if _, twice := s.finished[place]; !twice {
			s.finished[place] = record
		}
	}
	s.crowded = s.crowded || shard.crowded
	return s.plan.Validate()
}

// read loads the runs in a folder, whose plan has been read.
func read(dir string, saved savedPlan) (*Study, error) {
	s := &Study{plan: saved.Plan, dir: dir, finished: map[slot]core.Record{}}
	if old := saved.Numbered; old != nil {
		s.numbering = numbering{old.groups(), old.Runs}
	}
	variants := map[string]Variant{}
	for _, v := range s.plan.Variants() {
		variants[v.String()] = v
	}
	entries, err := os.ReadDir(filepath.Join(dir, runsDir))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, ".") || filepath.Ext(name) != ".json" {
			continue
		}
		path := filepath.Join(dir, runsDir, entry.Name())
		if err := s.load(path, variants); err != nil {
			return nil, refusal(path, err.Error()+"; move it away to have that run repeated")
		}
	}
	return s, nil
}

// load takes the plan's variants by their names.
func (s *Study) load(path string, variants map[string]Variant) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	run, err := runFormat.Unmarshal(data)
	if err != nil {
		return err
	}
	place, planned := s.numbering.slotAt(run.Index)
	if run.Group != "" {
		place = slot{groupKey{size: Size{run.Record.Problem.Width, run.Record.Problem.Height}}, run.Index}
		place.variant, planned = variants[run.Group]
		planned = planned && run.Index >= 0 && run.Index < s.plan.Runs && slices.Contains(s.plan.Sizes, place.size)
	}
	if !planned || !sameSetup(run.Record, s.abridged(s.record(place))) {
		return errors.New("this run belongs to a different study")
	}
	run.Record.Problem = s.plan.problem(place.size)
	if err := run.Record.Validate(); err != nil {
		return err
	}
	if _, twice := s.finished[place]; !twice {
		s.finished[place], s.crowded = run.Record, s.crowded || run.Crowded
	}
	return nil
}

func sameSetup(a, b core.Record) bool {
	return a.Settings == b.Settings && sameProblem(a.Problem, b.Problem)
}

// abridged leaves out what a run's file need not hold: the film, and a problem that the plan has in full.
func (s *Study) abridged(record core.Record) core.Record {
	record.Result.Film = nil
	if s.plan.Problem != nil {
		record.Problem = core.Problem{Width: record.Problem.Width, Height: record.Problem.Height}
	}
	return record
}

// save keeps the first of two programs' results for one run.
func (s *Study) save(place slot, record core.Record, crowded bool) error {
	run := savedRun{Index: place.number, Group: place.variant.String(), Record: s.abridged(record), Crowded: crowded}
	if index, numbered := s.numbering.indexOf(place); numbered {
		run.Index, run.Group = index, ""
	}
	data, err := runFormat.Marshal(run)
	if err != nil {
		return err
	}
	if err := safefile.Create(s.runPath(place), data); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	record.Result.Film = nil
	s.mu.Lock()
	defer s.mu.Unlock()
	s.finished[place], s.crowded = record, s.crowded || crowded
	return nil
}
