package shell

import (
	"image"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
)

func TestEachShapeIsLaidOutAsItShouldBe(t *testing.T) {
	type want struct {
		layouts       int
		closed, exact bool
	}
	holed := trial.Shaped(50, 50, func(x, y int) bool { return !image.Pt(x, y).In(image.Rect(23, 23, 27, 27)) })
	for name, c := range map[string]struct {
		problem model.Problem
		walls   Walls
		want
	}{
		"disc":                    {trial.Annulus(40, 0), Outside, want{1, true, true}},
		"strip from the outside":  {model.Problem{Width: 60, Height: 14}, Outside, want{1, true, false}},
		"strip across":            {model.Problem{Width: 60, Height: 14}, AllPins, want{1, false, true}},
		"annulus across":          {trial.Annulus(31, 7), AllPins, want{1, true, true}},
		"hole from the outside":   {holed, Outside, want{1, true, true}},
		"hole as a border":        {holed, AllPins, want{2, true, false}},
		"two parts":               {trial.Shaped(30, 14, func(x, _ int) bool { return x < 14 || x > 15 }), Outside, want{2, true, true}},
		"parts that share blocks": {trial.Shaped(29, 14, func(x, _ int) bool { return x != 14 }), Outside, want{2, true, false}},
	} {
		t.Run(name, func(t *testing.T) {
			task := trial.NewTask(t, c.problem)
			layouts := NewAtlas(task, task.Run.NewMeter(1<<30), c.walls).Layouts
			if got := (want{len(layouts), layouts[0].Closed, layouts[0].Exact}); got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}
