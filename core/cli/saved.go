package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/core/workspace"
)

const savedProblemHelp = "Take the whole problem from a workspace, or from the study.json of a study of one problem"

// anyProblem is that of a file, or of a picture, or of the other flags.
func (p Program) anyProblem(f problemFlags, flags *pflag.FlagSet) (problem core.Problem, err error) {
	if f.saved == "" {
		return p.problemOrPicture(f, flags)
	}
	flags.Visit(func(given *pflag.Flag) {
		heading := given.Annotations[headingKey]
		if given.Name != "problem" && (slices.Contains(heading, problemHeading) || slices.Contains(heading, pictureHeading)) {
			err = fmt.Errorf("--problem gives the whole problem, so leave out --%s", given.Name)
		}
	})
	if err == nil {
		problem, err = readProblem(f.saved)
	}
	return problem, badInput(err)
}

func readProblem(path string) (core.Problem, error) {
	if filepath.Base(path) != study.PlanFile {
		w, _, err := workspace.Open(path)
		return w.Problem, err
	}
	plan, err := study.ReadPlan(filepath.Dir(path))
	if err != nil {
		return core.Problem{}, err
	}
	if len(plan.Sizes) > 1 {
		return core.Problem{}, errors.New(path + " has several sizes, and so no one problem")
	}
	problem, _, err := plan.Setup(plan.Sizes[0], plan.Variants()[0])
	return problem, err
}
