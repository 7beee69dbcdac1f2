package study

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/safefile"
)

// No study has an outline or a symmetry, so its formats end at version 3.
var (
	planFormat = versioned.Format[Plan]{Name: "stilllife-study", Version: 3, Needs: Plan.version}
	runFormat  = versioned.Format[savedRun]{Name: "stilllife-study-run", Version: 3, Needs: savedRun.version}
)

func (p Plan) version() int     { return versioned.Results.Needed(p.problem(Size{})) }
func (r savedRun) version() int { return versioned.Results.Needed(r.Record.Problem) }

// PlanFile is the file that makes a folder a study.
const PlanFile = "study.json"

const runsDir = "runs"

// A savedRun is complete in itself, so that it can be checked against its plan.
type savedRun struct {
	Index  int         `json:"index"`
	Record core.Record `json:"record"`
}

// Study is a plan with the runs that have finished. It is safe for concurrent use.
type Study struct {
	plan Plan
	dir  string // where new runs go

	mu       sync.Mutex
	finished map[int]core.Record
}

// Plan returns the study's plan.
func (s *Study) Plan() Plan { return s.plan }

// Dir is the folder in which the study saves its runs.
func (s *Study) Dir() string { return s.dir }

// Begin starts a study in a folder, or takes it up where it stopped. A folder
// that holds another study gives a *core.InputError.
//
// The paper's settings once had core.DomainRows. A plan that has them takes up
// a study that was begun so, and the study's Plan then says that.
func Begin(dir string, plan Plan) (*Study, error) {
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	plan = plan.essence()
	if begun, err := readPlan(dir); err == nil && plan.followsPaper() && plan.Settings.Domain == core.DomainColumns && begun.Settings.Domain == core.DomainRows {
		plan.Settings.Domain = core.DomainRows
	}
	data, err := planFormat.Marshal(plan)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot write the study: %w", err)
	}
	path := filepath.Join(dir, PlanFile)
	if _, err := os.Stat(path); err != nil {
		if err := safefile.Create(path, data); err != nil && !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
	}
	s := &Study{plan: plan, dir: dir, finished: map[int]core.Record{}}
	return s, s.merge(dir)
}

// Open reads a study from one folder, or from several that hold shards of it.
func Open(dir string, more ...string) (*Study, error) {
	plan, err := readPlan(dir)
	if err != nil {
		return nil, err
	}
	s := &Study{plan: plan, dir: dir, finished: map[int]core.Record{}}
	for _, dir := range append([]string{dir}, more...) {
		if err := s.merge(dir); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// refusal blames a field of the plan, or a path.
func refusal(culprit, reason string) error { return &core.InputError{Field: culprit, Reason: reason} }

func readPlan(dir string) (Plan, error) {
	path := filepath.Join(dir, PlanFile)
	data, err := os.ReadFile(path)
	if err != nil {
		return Plan{}, refusal(dir, fmt.Sprintf("holds no study: %v", err))
	}
	plan, err := planFormat.Unmarshal(data)
	if err == nil {
		err = plan.Validate()
	}
	if err != nil {
		return Plan{}, refusal(path, err.Error())
	}
	return plan, nil
}

// merge adds the runs in a folder. A run that is there twice counts once.
func (s *Study) merge(dir string) error {
	plan, err := readPlan(dir)
	if err != nil {
		return err
	}
	if fields := differences(s.plan, plan); fields != nil {
		return refusal(dir, "holds a different study: it differs in "+strings.Join(fields, ", "))
	}
	entries, err := os.ReadDir(filepath.Join(dir, runsDir))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, ".") || filepath.Ext(name) != ".json" {
			continue
		}
		path := filepath.Join(dir, runsDir, entry.Name())
		if err := s.load(path); err != nil {
			return refusal(path, err.Error()+"; move it away to have that run repeated")
		}
	}
	return nil
}

func (s *Study) load(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	run, err := runFormat.Unmarshal(data)
	if err != nil {
		return err
	}
	if run.Index < 0 || run.Index >= s.plan.Total() || !sameSetup(run.Record, s.plan.record(run.Index)) {
		return errors.New("this run belongs to a different study")
	}
	if err := run.Record.Validate(); err != nil {
		return err
	}
	if _, twice := s.finished[run.Index]; !twice {
		s.finished[run.Index] = run.Record
	}
	return nil
}

// save keeps the first of two programs' results for one run.
func (s *Study) save(index int, record core.Record) error {
	record.Result.Film = nil
	data, err := runFormat.Marshal(savedRun{index, record})
	if err != nil {
		return err
	}
	if err := safefile.Create(s.runPath(index), data); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.finished[index] = record
	return nil
}

func (s *Study) runPath(index int) string {
	return filepath.Join(s.dir, runsDir, fmt.Sprintf("%06d.json", index))
}
