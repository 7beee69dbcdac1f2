package render

import (
	"image"
	"image/gif"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/plane"
	"stilllife/core/life"
)

const (
	unravelFrames = 60
	// unravelSide bounds a film whose size is left to us.
	unravelSide = 900
	// Decay spreads about half a cell a generation.
	generationsPerCell = 1.6
	// planeMargin is the room in which Life goes on beyond the board.
	planeMargin = 32
)

// Unravel is a GIF in which one cell is flipped, and the rule undoes the board, slowly at first.
func (p Picture) Unravel() ([]byte, error) {
	longer := max(p.Board.Width(), p.Board.Height())
	if p.Style.CellSize == 0 && p.Style.ImageSize == 0 && (longer*minCrispCell > unravelSide || p.Style.Weight.growth() > 0) {
		p.Style.ImageSize = unravelSide
	}
	l, err := p.layout()
	if err == nil {
		err = l.checkFilm(unravelFrames + 2)
	}
	if err != nil {
		return nil, err
	}
	var film gif.GIF
	scene, cell := p.scene(), weakCell(p.Board, p.Rule)
	p.addFrame(&film, l, scene, 200)
	scene.Board, scene.Marks = flipped(p.Board, cell), []image.Point{cell}
	p.addFrame(&film, l, scene, 60)

	world, generation := plane.New(scene.Board, p.Rule, planeMargin), 0
	for frame := 1; frame <= unravelFrames; frame++ {
		share := float64(frame) / unravelFrames
		for until := frame + int(share*share*generationsPerCell*float64(longer)); generation < until; generation++ {
			world.Step()
		}
		scene.Board, scene.Marks, scene.Pins = world.Board(), nil, life.Pins{}
		p.addFrame(&film, l, scene, 10)
	}
	return encodeFilm(&film)
}

func flipped(board life.Board, cell image.Point) life.Board {
	board = board.Clone()
	board.Set(cell.X, cell.Y, !board.At(cell.X, cell.Y))
	return board
}

// weakCell tries the live cells nearest the middle, since many flips heal or fizzle out.
func weakCell(board life.Board, rule life.Rule) image.Point {
	const tries, reach, generations = 40, 60, 150
	middle := board.Rect().Max.Div(2)
	var near []image.Point
	for radius := 8; len(near) < tries && radius < 2*max(board.Width(), board.Height(), 8); radius *= 2 {
		near = slices.DeleteFunc(slices.Collect(grid.Points(grid.Cell(middle).Inset(-radius))), func(c image.Point) bool { return !board.At(c.X, c.Y) })
	}
	weakest, most := middle, -1
	for i := 0; i < len(near); i += 1 + len(near)/tries {
		around := board.Crop(grid.Cell(near[i]).Inset(-2 * reach))
		calm, upset := plane.New(around, rule, 0), plane.New(flipped(around, image.Pt(2*reach, 2*reach)), rule, 0)
		for range generations {
			calm.Step()
			upset.Step()
		}
		if damage := calm.Differences(upset); damage > most {
			weakest, most = near[i], damage
		}
	}
	return weakest
}
