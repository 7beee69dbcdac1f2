package shell

import (
	"image"
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// These are all that a bound needs of the geometry.
func TestNoBlockIsPricedTwiceAndItsCellsAreHeldToItsEnd(t *testing.T) {
	for seed := range uint64(80) {
		rng, symmetry := rand.New(rand.NewPCG(seed, 0)), life.Symmetries()[int(seed/2)%len(life.Symmetries())]
		side := 12 + rng.IntN(40)
		task := trial.NewTask(t, model.Problem{Width: side, Height: side, Symmetry: symmetry, Pins: oracle.Outline(rng, side, side, 100+rng.IntN(side*side/2), symmetry)})
		atlas, priced := NewAtlas(task, task.Run.NewMeter(1<<30), seed%2 == 1), map[image.Point]bool{}
		for _, l := range atlas.Layouts {
			for _, b := range l.Blocks {
				images := map[image.Point]bool{}
				for _, turn := range symmetry.Group() {
					images[turn.Apply(b.Centre, task.Size())] = true
				}
				for centre := range images {
					if priced[centre] || !centre.In(task.Rect.Inset(-1)) || l.Weight(b.Centre)*atlas.Unit > len(images) {
						t.Fatalf("seed %d: the block at %v is priced too often", seed, centre)
					}
					priced[centre] = true
				}
				checkHeld(t, l, b)
			}
		}
		for cell := range grid.Points(task.Rect) {
			if task.Unpinned(cell) && !priced[cell] {
				t.Fatalf("seed %d: the block at %v is in no layout", seed, cell)
			}
		}
	}
}

func checkHeld(t *testing.T, l *Layout, b Block) {
	t.Helper()
	view := l.View(b, b.Sees)
	for i := range CellsOf(b.Sees) {
		for j := range CellsOf(b.Sees) {
			own, other := view.Variables[i], view.Variables[j]
			if site := l.Site(own.Cell); site.layout != l || site.Span < 1 || own.Position+int(site.Span) < other.Position {
				t.Fatalf("%+v, of the block at %v, is not held until %+v", own, b.Centre, other)
			}
		}
	}
}
