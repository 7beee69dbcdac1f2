package export

import (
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
	p := c.Problem
	if err := p.Validate(); err != nil {
		return err
	}
	if err := p.SupportedBy("a claim", core.FeatureRule, core.FeatureFewest, core.FeatureSymmetry, core.FeaturePins, core.FeatureStart); err != nil {
		return err
	}
	if c.Live < 0 || c.Live > p.Width*p.Height+1 {
		return &core.InputError{Field: "live", Reason: fmt.Sprintf("must be a whole number from 0 to %d, not %d", p.Width*p.Height+1, c.Live)}
	}
	claim := cnf.Claim{Width: p.Width, Height: p.Height, Live: c.Live, AtMost: p.Goal == core.Fewest, Symmetry: string(p.Symmetry)}
	if !p.Rule.IsLife() {
		claim.Rule = &cnf.Rule{Name: p.Rule.String(), Next: p.Rule.Next}
	}
	if p.Pins.Any() {
		claim.Pins = p.Pins.Rows()
	}
	return claim.Write(w)
}
