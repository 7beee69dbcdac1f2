package core

import (
	"errors"
	"fmt"
	"slices"

	"stilllife/core/life"
)

// Record is a run with all that it takes to repeat it.
type Record struct {
	Problem Problem `json:"problem"`
	// Settings are as they were when the run began.
	Settings Settings `json:"settings"`
	Result   Result   `json:"result"`
}

// Distance is the paper's measure: how many more dead cells the board has than
// the published optimum, in percent. It needs a still life and such an optimum.
func (r Record) Distance() (float64, bool) {
	optimum, ok := r.Problem.Published()
	if !ok || !r.Result.Status.StillLife() {
		return 0, false
	}
	return 100 * float64(optimum-r.Result.Live) / float64(r.Problem.Width*r.Problem.Height-optimum), true
}

// Command is the command line that makes the run again. It has all the settings, and
// all of the problem but for any pins, outline, start board or picture, which need files.
func (r Record) Command() string {
	p, s := r.Problem, r.Settings
	command := "stilllife solve --size " + p.Size()
	command += onlyIf(!p.Rule.IsLife(), " --rule "+p.Rule.String()) + onlyIf(p.Connected, " --connected")
	command += onlyIf(len(p.Symmetry.Group()) > 1, " --symmetry "+string(p.Symmetry))
	command += onlyIf(p.Goal.CountsCells() && p.Goal.Minimises(), " --goal "+string(p.Goal))
	return command + " " + s.Flags()
}

// Validate checks a record that was read from a file: it has to describe a run
// that Solve accepts, and its board has to pass the problem's check as its result says.
func (r Record) Validate() error {
	if err := Validate(r.Problem, r.Settings); err != nil {
		return err
	}
	res := r.Result
	for _, frame := range res.Film {
		if err := frame.fits(r.Problem); err != nil {
			return err
		}
	}
	switch {
	case res.Error != nil && !r.Problem.Goal.Shaded():
		return errors.New("the result has the error of a picture, but there is no picture")
	case res.Board.IsZero() && slices.Contains([]Status{Infeasible, Unknown}, res.Status):
		return nil
	case res.Status.StillLife() && res.Bound != nil && r.Problem.model().Better(res.Live, *res.Bound):
		return fmt.Errorf("the board of %d live cells beats its bound of %d", res.Live, *res.Bound)
	case res.Board.Width() != r.Problem.Width || res.Board.Height() != r.Problem.Height:
		return errors.New("the board does not have the size of its problem")
	}
	actual := Assess(r.Problem, res.Board)
	if actual.Live != res.Live || actual.Status != res.Status && (actual.Status != Stable || res.Status != Optimal) {
		return fmt.Errorf("the board is %s with %d live cells, not %s with %d", actual.Status, actual.Live, res.Status, res.Live)
	}
	return nil
}

// Assess describes a board that no search produced, as Stable or Unstable.
func Assess(p Problem, board life.Board) Result {
	p.Width, p.Height = board.Width(), board.Height()
	r := Result{Status: Stable, Board: board, Live: board.Population(), Violations: len(p.Faults(board))}
	if r.Violations > 0 {
		r.Status = Unstable
	}
	return r
}
