package core

import (
	"fmt"

	"stilllife/core/internal/model"
)

// stageOf puts a solver's activity into words, for Snapshot.Stage. It names the count of cells that the solver
// aims at only while that count is still the bound, since another thread may have ruled it out in the meantime.
func stageOf(s model.State) string {
	a := s.Activity
	aimIsOpen := s.Bound != nil && *s.Bound == a.Aim
	depth := fmt.Sprintf(": %s in from the edge", plural(a.Depth, "row"))
	switch {
	case a.Kind == model.LinkingRows:
		return "Linking rows"
	case a.Kind == model.EliminatingRows:
		return "Eliminating rows"
	case a.Kind == model.ProvingByRows && s.Stable():
		return "Trying to prove that no board is better, row by row"
	case a.Kind == model.ProvingByRows:
		return "Trying to prove that no still life fits"
	case a.Kind == model.CheckingFromPins && aimIsOpen:
		return fmt.Sprintf("Checking whether %s cells will do, from the pins outwards", comma(a.Aim))
	case a.Kind == model.CheckingFromPins:
		return "Checking the bound, from the pins outwards"
	case a.Kind == model.CheckingFromEdge && aimIsOpen:
		return fmt.Sprintf("Checking whether %s cells can fit", comma(a.Aim)) + depth
	case a.Kind == model.CheckingFromEdge:
		return "Checking the bound" + depth
	case a.Kind == model.BuildingFromEdge:
		return "Building a board" + onlyIf(aimIsOpen, " of "+comma(a.Aim)+" cells") + depth
	}
	return ""
}
