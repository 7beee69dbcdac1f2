package study

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"stilllife/core"
	"stilllife/core/internal/versioned"
)

// PlanFile is the file that makes a folder a study.
const PlanFile = "study.json"

const runsDir = "runs"

// slotsSince is the first version of both formats in which runs have slots. Every new study has it, and an older one takes it when it grows.
const slotsSince = 4

var (
	planFormat = versioned.Format[savedPlan]{Name: "stilllife-study", Version: slotsSince}
	runFormat  = versioned.Format[savedRun]{Name: "stilllife-study-run", Version: slotsSince, Needs: savedRun.version}
)

type savedPlan struct {
	Plan
	// Slots is false only in the older versions, in which every run is numbered.
	Slots bool `json:"slots"`
	// Numbered is the plan that a study of an older version had before it first grew. It is nil for any other.
	Numbered *Plan `json:"numbered,omitempty"`
}

// A savedRun is complete in itself, so that it can be checked against its plan. Only the plan's own Problem is not repeated in it.
type savedRun struct {
	// Index is the run's number in its Group. If that is empty, it is the run's index in the numbering.
	Index  int         `json:"index"`
	Group  string      `json:"group,omitempty"`
	Record core.Record `json:"record"`
	// Crowded says that other programs had taken much of the cores by the time that the run ended.
	Crowded bool `json:"crowded,omitempty"`
}

func (r savedRun) version() int {
	if r.Group != "" {
		return slotsSince
	}
	return versioned.Since{Rule: 2, OnePiece: 3}.Needed(r.Record.Problem, r.Record.Settings)
}

// refusal blames a field of the plan, or a path.
func refusal(culprit, reason string) error { return &core.InputError{Field: culprit, Reason: reason} }

func readPlan(dir string) (savedPlan, error) {
	path := filepath.Join(dir, PlanFile)
	data, err := os.ReadFile(path)
	if err != nil {
		return savedPlan{}, refusal(dir, fmt.Sprintf("holds no study: %v", err))
	}
	saved, err := planFormat.Unmarshal(data)
	if err == nil {
		err = saved.Validate()
	}
	if !saved.Slots {
		saved.Numbered = new(saved.Plan)
	} else if err == nil && saved.Numbered != nil {
		err = saved.Numbered.Validate()
	}
	if err != nil {
		return savedPlan{}, refusal(path, err.Error())
	}
	return saved, nil
}

// sameProblem compares by what a file would hold, since an outline or a picture that has been read back has other pointers.
func sameProblem(a, b core.Problem) bool {
	textA, _ := json.Marshal(a) // A valid problem always marshals.
	textB, _ := json.Marshal(b)
	return string(textA) == string(textB)
}
