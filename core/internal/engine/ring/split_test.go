package ring

import (
	"math"
	"slices"
	"testing"

	"stilllife/core/internal/model"
)

func TestAWideLayerIsGivenUpPartOfTheWayThrough(t *testing.T) {
	_, w := onlyBorder(t, newTestSearch(t, model.Problem{Width: 20, Height: 20}), 1<<30)
	step, wide := w.increment(0).steps[1], slices.Repeat([]arc{{}}, 1<<18)
	here := startFrontier()
	split := func(limit int) (fits bool, arcs int) {
		fits = w.split(step, wide, here, []uint64{0}, anySlack, limit)
		return fits, len(w.arcs)
	}
	fits, all := split(math.MaxInt)
	if !fits || all < len(wide) {
		t.Fatalf("without a limit there are %d arcs; they fit: %t", all, fits)
	}
	if fits, arcs := split(100); fits || arcs > all/8 {
		t.Errorf("past the limit it made %d of %d arcs; they fit: %t", arcs, all, fits)
	}
	w.Run.Stop()
	if w.Do(func() { split(math.MaxInt) }) || len(w.arcs) > all/2 {
		t.Errorf("after the run's end it made %d of %d arcs", len(w.arcs), all)
	}
}
