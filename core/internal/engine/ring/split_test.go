package ring

import (
	"math"
	"slices"
	"testing"

	"stilllife/core/internal/model"
)

func TestAWideLayerIsGivenUpPartOfTheWayThrough(t *testing.T) {
	b, w := onlyBorder(t, newTestSearch(t, model.Problem{Width: 20, Height: 20}))
	step, wide := b.increment(0).steps[1], slices.Repeat([]arc{{}}, 1<<18)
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
	if fits, arcs := split(math.MaxInt); fits || arcs > all/8 {
		t.Errorf("after the run's end it made %d of %d arcs; they fit: %t", arcs, all, fits)
	}
}
