package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/life"
)

// surveyFlags ask for more than one answer.
type surveyFlags struct {
	count        bool
	alternatives int
}

const maxAlternatives = 100_000

func (f *surveyFlags) addTo(flags *pflag.FlagSet) {
	flags.BoolVar(&f.count, "count", false, "Count the optimal boards exactly")
	flags.IntVar(&f.alternatives, "alternatives", 0, "Find up to N different boards as good as the best, itself included")
}

func (f surveyFlags) wanted() bool { return f.count || f.alternatives != 0 }

func (f surveyFlags) check(p core.Problem) error {
	switch {
	case f.alternatives < 0 || f.alternatives > maxAlternatives:
		return fmt.Errorf("--alternatives must be from 1 to %d, not %d", maxAlternatives, f.alternatives)
	case f.wanted() && !p.Goal.CountsCells():
		return errors.New("--count and --alternatives do not go with a picture; try another --seed")
	}
	return nil
}

// An answer is a run, and what the flags have asked for besides.
type answer struct {
	core.Record
	surveyFlags
	survey core.Survey
	kind   life.Kind
}

func (a answer) solution() solution {
	s := newSolution(a.Record)
	s.Kind = decided(a.kind)
	if a.count {
		s.Count = json.RawMessage("null")
		if a.survey.Count != nil {
			s.Count = json.RawMessage(`"` + a.survey.Count.String() + `"`)
		}
	}
	if a.alternatives > 0 {
		s.Alternatives = [][]string{}
		for _, board := range a.survey.Boards {
			s.Alternatives = append(s.Alternatives, board.Rows())
		}
	}
	return s
}

// others are the alternatives after the run's own board.
func (a answer) others() (records []core.Record) {
	for i, board := range a.survey.Boards {
		if r := a.Record; i > 0 {
			r.Result.Board, r.Result.Film = board, nil
			records = append(records, r)
		}
	}
	return records
}

// numbered names the file of an alternative: best.png, best-2.png, and so on.
func numbered(path string, n int) string {
	extension := filepath.Ext(path)
	return fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), n, extension)
}
