package export

import (
	"cmp"
	"fmt"
	"io"

	"stilllife/core"
	"stilllife/core/internal/cnf"
)

// Claim says that a problem has a still life of at least so many live cells, or
// for the goal core.Fewest at most so many.
type Claim struct {
	Problem core.Problem
	Live    int
}

// WriteCNF prints DIMACS that is satisfiable exactly if the claim is true, and
// whose first variables are the cells, row by row. Bad input gives a *core.InputError.
func (c Claim) WriteCNF(w io.Writer) error {
	formula, err := c.formula()
	if err != nil {
		return err
	}
	return formula.Write(w)
}

// Bytes is about how much WriteCNF would print, which it finds out in far less time.
func (c Claim) Bytes() (int64, error) {
	formula, err := c.formula()
	if err != nil {
		return 0, err
	}
	return formula.Bytes(), nil
}

func (c Claim) formula() (cnf.Claim, error) {
	p := c.Problem
	supported := []core.Feature{core.FeatureRule, core.FeatureFewest, core.FeatureSymmetry, core.FeatureConnected, core.FeatureOutline, core.FeaturePins, core.FeatureStart}
	if err := cmp.Or(p.Validate(), p.SupportedBy("a claim", supported...)); err != nil {
		return cnf.Claim{}, err
	}
	if c.Live < 0 || c.Live > p.Width*p.Height+1 {
		return cnf.Claim{}, &core.InputError{Field: "live", Reason: fmt.Sprintf("must be a whole number from 0 to %d, not %d", p.Width*p.Height+1, c.Live)}
	}
	claim := cnf.Claim{Width: p.Width, Height: p.Height, Live: c.Live, AtMost: p.Goal == core.Fewest, Symmetry: string(p.Symmetry), Connected: p.Connected}
	if !p.Rule.IsLife() {
		claim.Rule = &cnf.Rule{Name: p.Rule.String(), Next: p.Rule.Next}
	}
	if pins := p.AllPins(); pins.Any() {
		claim.Pins = pins.Rows()
	}
	return claim, nil
}
