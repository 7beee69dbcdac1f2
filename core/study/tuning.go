package study

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/safefile"
	"stilllife/core/study/internal/tuner"
)

// A TuningPlan asks for better parameters of one method on one problem.
type TuningPlan struct {
	Problem core.Problem `json:"problem"`
	// Settings are those to start from, with the method, the limit of each run, and the seed from which all others derive.
	Settings core.Settings `json:"settings"`
	// Ranges has the parameters that are free, in the form that FullRanges gives.
	Ranges []Axis `json:"ranges"`
	// Runs counts them all, those of the final comparison included.
	Runs int `json:"runs"`
}

// UsualTuningRuns take two minutes on two cores, at half a second each.
const UsualTuningRuns = 480

// ValidateIn returns a *core.InputError, in some words, unless the tuning can start and could confirm a winner.
func (p TuningPlan) ValidateIn(words core.Vocabulary) error {
	_, err := p.space(words)
	return err
}

func (p TuningPlan) space(words core.Vocabulary) (free space, _ error) {
	s := p.Settings
	switch err := words.Validate(p.Problem, s); {
	case err != nil:
		return nil, err
	case FullRanges(s.Method) == nil:
		return nil, refusal("method", words.Method(s.Method)+" has no parameters to tune")
	case len(p.Ranges) == 0:
		return nil, refusal("free", "at least one parameter has to be free")
	case s.Iterations > 0:
		return nil, refusal("iterations", "a limit of iterations would only favour the settings whose iterations cost most; limit the work or the time")
	case s.Work == 0 && s.Time == 0:
		return nil, refusal("work", "each run needs a limit of work or of time")
	case p.Runs < tuner.LeastRuns || p.Runs > mostTuningRuns:
		return nil, refusal("runs", fmt.Sprintf("a tuning takes from %d runs, which is the least that can both search and confirm, to %d; %d is usual", tuner.LeastRuns, mostTuningRuns, UsualTuningRuns))
	}
	for _, r := range p.Ranges {
		d, err := newDimension(words, s.Method, r)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(free, func(other dimension) bool { return other.Name == d.Name }) {
			return nil, refusal("range", "give each parameter only once")
		}
		free = append(free, d)
	}
	return free, nil
}

// mostTuningRuns keeps the records of a tuning, which are all held in memory, within bounds.
const mostTuningRuns = 20_000

// Fingerprint is a short name that only equal plans are likely to share.
func (p TuningPlan) Fingerprint() string {
	p.Settings.Threads = 1
	data, _ := json.Marshal(p) // A valid plan always marshals.
	return fmt.Sprintf("%.6x", sha256.Sum256(data))
}

// TuningFile is the file that makes a folder a tuning. Each round of runs is a study in a folder beside it.
const TuningFile = "tuning.json"

var tuningFormat = versioned.Format[savedTuning]{Name: "stilllife-tuning", Version: 1}

type savedTuning struct {
	TuningPlan
	// Stages has the runs that were asked for at first, and each time that the user went on. They add up to Runs.
	Stages []int `json:"stages"`
}

// A Tuning is a plan with the runs that have finished. It is safe for concurrent use.
type Tuning struct {
	plan   TuningPlan
	stages []int
	dir    string
	free   space

	mu       sync.Mutex
	progress tuningProgress
}

// Plan returns the tuning's plan, with all the runs that have been asked for.
func (t *Tuning) Plan() TuningPlan { return t.plan }

// BeginTuning starts a tuning in a folder, or takes it up where it stopped. A plan with more Runs goes on with those, and
// then holds a new final. A folder that holds another tuning gives a *core.InputError.
func BeginTuning(dir string, plan TuningPlan) (*Tuning, error) {
	if err := plan.ValidateIn(core.FlagWords); err != nil {
		return nil, err
	}
	plan.Settings.Threads = 1
	saved, path := savedTuning{TuningPlan: plan}, filepath.Join(dir, TuningFile)
	saved.Runs = 0
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		begun, err := OpenTuning(dir)
		if err != nil {
			return nil, err
		}
		if fields := begun.plan.differencesFrom(plan); fields != nil {
			return nil, refusal(dir, "holds a different tuning: it differs in "+strings.Join(fields, ", "))
		}
		if saved = (savedTuning{begun.plan, begun.stages}); plan.Runs <= saved.Runs {
			return begun, nil
		}
	}
	if plan.Runs-saved.Runs < tuner.LeastRuns {
		return nil, refusal("runs", fmt.Sprintf("to go on from %d runs takes at least %d more", saved.Runs, tuner.LeastRuns))
	}
	saved.Stages, saved.Runs = append(saved.Stages, plan.Runs-saved.Runs), plan.Runs
	data, err := tuningFormat.Marshal(saved)
	if err == nil {
		err = os.MkdirAll(dir, 0o777)
	}
	if err == nil {
		err = safefile.Write(path, data)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write the tuning: %w", err)
	}
	return OpenTuning(dir)
}

func (p TuningPlan) differencesFrom(other TuningPlan) []string {
	asStudy := func(p TuningPlan) Plan { return Plan{Problem: &p.Problem, Settings: p.Settings} }
	names := differences(asStudy(p), asStudy(other))
	if !reflect.DeepEqual(p.Ranges, other.Ranges) {
		names = append(names, "ranges")
	}
	return names
}

// ReadTuningPlan reads the plan of the tuning in a folder, and none of its runs.
func ReadTuningPlan(dir string) (TuningPlan, error) {
	t, err := readTuning(dir)
	if err != nil {
		return TuningPlan{}, err
	}
	return t.plan, nil
}

func readTuning(dir string) (*Tuning, error) {
	path := filepath.Join(dir, TuningFile)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, refusal(dir, fmt.Sprintf("holds no tuning: %v", err))
	}
	saved, err := tuningFormat.Unmarshal(data)
	t, total := &Tuning{plan: saved.TuningPlan, stages: saved.Stages, dir: dir}, 0
	if err == nil {
		t.free, err = saved.space(core.FlagWords)
	}
	for _, runs := range saved.Stages {
		total += min(max(runs, tuner.LeastRuns), mostTuningRuns+1)
	}
	if err == nil && (total != saved.Runs || slices.Min(saved.Stages) < tuner.LeastRuns) {
		err = errors.New("the file is damaged: its stages do not add up to its runs")
	}
	if err != nil {
		return nil, refusal(path, err.Error())
	}
	return t, nil
}

// OpenTuning reads a tuning and the runs that it has finished.
func OpenTuning(dir string) (*Tuning, error) {
	t, err := readTuning(dir)
	if err != nil {
		return nil, err
	}
	err = t.play(func(name string, _ Plan) (*Study, error) {
		if _, err := os.Stat(filepath.Join(dir, name, PlanFile)); err != nil {
			return nil, errUnfinished
		}
		return Open(filepath.Join(dir, name))
	}, func(*Study) error { return nil })
	if err != nil {
		return nil, err
	}
	return t, nil
}
