package exporter

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

var dimacs = export.Format{Title: "DIMACS CNF", Extensions: []string{".cnf"}}

// claimForm starts from the claim whose refutation would prove the board on show optimal.
type claimForm struct {
	export.Claim
	field   *ui.Field
	subject export.Subject
}

func newClaimForm(doc *document.Document, onEdit func()) *claimForm {
	f := &claimForm{Claim: export.Claim{Problem: doc.Draft().Solvable()}, subject: doc.Subject()}
	board, fewest := f.subject.Board, f.Problem.Goal == core.Fewest
	switch solved := !doc.Draft().Drawing() && core.Assess(f.Problem, board).Status.StillLife(); {
	case solved && fewest:
		f.Live = max(board.Population()-1, 0)
	case solved:
		f.Live = board.Population() + 1
	case fewest:
		f.Live = f.Problem.Width * f.Problem.Height
	}
	f.field = ui.TextField("Live cells", "", func(text string) error {
		live, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil || live < 0 {
			return fmt.Errorf("must be a whole number, not %q", text)
		}
		f.Live = live
		onEdit()
		return nil
	})
	f.field.Reset(strconv.Itoa(f.Live))
	return f
}

func (f *claimForm) offer() *offering {
	jobs := func(path string, _ export.Format) []job {
		claim := f.Claim
		return []job{{path: path, write: func() error { return writeClaim(path, claim) }}}
	}
	return &offering{title: "A claim for a SAT solver", name: "claim-" + f.Problem.Size(), formats: []export.Format{dimacs}, form: f, jobs: jobs}
}

func (f *claimForm) parts() (above, below, beside fyne.CanvasObject) {
	return nil, f.field.Content, nil
}
func (f *claimForm) check(export.Format) error       { return ui.FirstInvalid(f.field) }
func (f *claimForm) remember(*workspace.Preferences) {}

func (f *claimForm) show(*offering, export.Format) (ui.Painter, string, error) {
	return picturePreview(f.subject.Picture(render.DefaultStyle())), f.meaning(), nil
}

func (f *claimForm) meaning() string {
	bound := "least"
	if f.Problem.Goal == core.Fewest {
		bound = "most"
	}
	return fmt.Sprintf("Lets another program check us: a SAT solver answers \"satisfiable\" exactly if a still life has at %s %d cells.", bound, f.Live)
}

// A claim is written through memory, so the window takes only those of boards up to this many cells.
const maxClaimCells = 100 * 100

func writeClaim(path string, claim export.Claim) error {
	if claim.Problem.Width*claim.Problem.Height > maxClaimCells {
		return errors.New("the claim would take hundreds of megabytes; the command 'stilllife cnf' prints one of any size")
	}
	var formula bytes.Buffer
	if err := claim.WriteCNF(&formula); err != nil {
		return err
	}
	return safefile.Write(path, formula.Bytes())
}
