package lns

import (
	"errors"
	"image"
	"sync"
	"testing"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func newTeam(task *model.Task, threads, window int) []*Searcher {
	meters := make([]*model.Meter, threads)
	for i := range meters {
		meters[i] = task.Run.NewMeter(32 << 20)
	}
	return NewTeam(task, meters, Config{Beam: 500, Strip: 6, Window: window, Seed: 1}, sweep.NewCache(16<<20))
}

func TestItsBoardsAndRefutationsAgreeWithTheOracle(t *testing.T) {
	const cases = 60
	settled := 0
	trial.Each(t, oracle.Kind{MinSide: 3, MaxSide: 16}, cases, func(task *model.Task) {
		if s := trial.Drive(task, newTeam(task, 1, 20)[0], 20); s.Stable() || s.Infeasible {
			settled++
		}
	})
	if settled < cases/2 {
		t.Errorf("only %d of %d cases have got a board or a refutation", settled, cases)
	}
}

func TestItReachesASmallOptimum(t *testing.T) {
	trial.Sequential(t)
	task := trial.NewTask(t, model.Problem{Width: 12, Height: 12})
	if live := trial.Drive(task, newTeam(task, 1, 20)[0], 40).Live; live != 76 {
		t.Errorf("%d live cells, want 76", live)
	}
}

func TestSearchersShareALargeBoard(t *testing.T) {
	task := trial.NewTask(t, model.Problem{Width: 330, Height: 100})
	team := newTeam(task, 2, 10)
	first := trial.Drive(task, team[0], 1).Incumbent
	second := trial.Drive(task, team[1], 1)
	kept := 0
	for cell := range grid.Points(task.Rect) {
		if was, is := first.At(cell.X, cell.Y), second.Incumbent.At(cell.X, cell.Y); !cell.In(second.Region) && was != is {
			t.Fatalf("the second searcher has not started from the first one's board: %v differs", cell)
		} else if !cell.In(second.Region) && was {
			kept++
		}
	}
	if kept == 0 || second.Live <= first.Population() {
		t.Fatalf("the second window has kept %d cells, and leaves %d of %d", kept, second.Live, first.Population())
	}
	var threads sync.WaitGroup
	for _, s := range team {
		threads.Go(func() { trial.Drive(task, s, 5) })
	}
	threads.Wait()
	if err := verify.Still(team[0].current.board.Rows()); err != nil {
		t.Error(err)
	}
}

// Two halves of dense boards are laid side by side, as a dive would leave them.
func TestPolishClosesATearWithoutWaste(t *testing.T) {
	trial.Sequential(t)
	p := model.Problem{Width: 30, Height: 40}
	searched := trial.NewTask(t, p)
	dense := trial.Drive(searched, newTeam(searched, 1, 20)[0], 60).Incumbent
	torn, turned := dense.Clone(), dense.Orient(life.FlipLeftRight)
	for cell := range grid.Points(image.Rect(15, 0, 30, 40)) {
		torn.Set(cell.X, cell.Y, turned.At(cell.X, cell.Y))
	}
	task := trial.NewTask(t, p)
	newTeam(task, 1, 40)[0].Polish(torn, 5e6)
	if s := task.Run.State(); torn.CountViolations() < 10 || verify.Still(s.Incumbent.Rows()) != nil || s.Live < dense.Population()-3 {
		t.Errorf("%d live cells, from halves of %d with %d unstable ones", s.Live, dense.Population(), torn.CountViolations())
	}
}

func TestFillingGoesWhereAnOutlineIsEmptyAndNotOutsideIt(t *testing.T) {
	trial.Sequential(t)
	const side, arm, tile = 150, 20, 10
	p := model.Problem{Width: side, Height: side, Pins: life.NewPins(side, side)}
	for cell := range grid.Points(image.Rect(arm, arm, side, side)) {
		p.Pins.Set(cell.X, cell.Y, life.Dead)
	}
	task := trial.NewTask(t, p)
	board := trial.Drive(task, newTeam(task, 1, 40)[0], 20).Incumbent
	for corner := range grid.Points(image.Rect(0, 0, side/tile, side/tile)) {
		if area := (image.Rectangle{corner.Mul(tile), corner.Add(image.Pt(1, 1)).Mul(tile)}); task.Unpinned(area.Min) && board.Crop(area).Population() < tile*tile/3 {
			t.Errorf("the tile %v is nearly empty", corner)
		}
	}
}

func TestTheFirstSearcherGoesOnFromABetterBoard(t *testing.T) {
	trial.Sequential(t)
	p := model.Problem{Width: 40, Height: 40}
	elsewhere, task := trial.NewTask(t, p), trial.NewTask(t, p)
	better, s := trial.Drive(elsewhere, newTeam(elsewhere, 1, 30)[0], 60), newTeam(task, 1, 5)[0]
	own := trial.Drive(task, s, 40).Live
	task.Run.Offer(better.Incumbent)
	if trial.Drive(task, s, 1); own >= better.Live || s.current.board.Population() < better.Live {
		t.Errorf("it has gone from %d cells to %d, beside a board of %d", own, s.current.board.Population(), better.Live)
	}
}

func TestAJoinerMakesOneIslandOfMany(t *testing.T) {
	task := trial.NewTask(t, model.Problem{Width: 24, Height: 23, Connected: true})
	beehives := life.NewBoard(24, 23)
	for cell := range grid.Points(task.Rect) {
		x, y := cell.X%6, cell.Y%5
		beehives.Set(cell.X, cell.Y, x < 4 && y < 3 && (x%3 == 0) == (y == 1))
	}
	if task.Run.Offer(beehives) || verify.Still(beehives.Rows()) != nil {
		t.Fatal("the beehives should be a still life in pieces")
	}
	s := trial.Drive(task, newTeam(task, 1, 20)[0].Joiner(), 200)
	if err := errors.Join(verify.Still(s.Incumbent.Rows()), verify.OnePiece(s.Incumbent.Rows())); err != nil || s.Live < beehives.Population() {
		t.Errorf("%d live cells of %d: %v", s.Live, beehives.Population(), err)
	}
}
