package core

import (
	"strings"
	"testing"

	"stilllife/core/internal/model"
)

func TestAStageNamesACountOnlyWhileThatIsTheBound(t *testing.T) {
	for _, kind := range []model.ActivityKind{model.CheckingFromPins, model.CheckingFromEdge, model.BuildingFromEdge} {
		for bound, named := range map[int]bool{2935: true, 2934: false} {
			state := model.State{Bound: &bound}
			state.Activity = model.Activity{Kind: kind, Aim: 2935, Depth: 7}
			if stage := stageOf(state); stage == "" || strings.Contains(stage, "2,935") != named {
				t.Errorf("under a bound of %d, the stage is %q", bound, stage)
			}
		}
	}
}
