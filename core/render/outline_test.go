package render

import (
	"image"
	"image/color"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// twoParts is an outline of two squares, of which only the left one holds cells.
func twoParts() (board, inside life.Board) {
	board, inside = life.NewBoard(400, 160), life.NewBoard(400, 160)
	for cell := range grid.Points(board.Rect()) {
		inside.Set(cell.X, cell.Y, cell.X < 160 || cell.X >= 240)
		board.Set(cell.X, cell.Y, cell.X < 158 && cell.X%3 < 2 && cell.Y%3 < 2 && cell.Y < 158)
	}
	return board, inside
}

// contrast is the most that the green of any pixel in an area differs from that of a ground.
func contrast(img *image.RGBA, area image.Rectangle, ground color.NRGBA) (most int) {
	for pixel := range grid.Points(area) {
		difference := int(img.RGBAAt(pixel.X, pixel.Y).G) - int(ground.G)
		most = max(most, difference, -difference)
	}
	return most
}

func TestAnOutlineTooLargeForItsCellsStillHasAnEdge(t *testing.T) {
	_, inside := twoParts()
	for _, theme := range []Theme{{}, {Dark: true}} {
		img := image.NewRGBA(image.Rect(0, 0, 220, 100))
		Scene{Board: life.NewBoard(400, 160), Inside: inside, Palette: theme.Palette()}.DrawShaded(img, image.Rect(10, 10, 210, 90), theme.Background(), image.Rectangle{})
		if got := contrast(img, img.Rect, theme.Background()); got < 70 {
			t.Errorf("%+v: the shape differs from the ground by %d of 255", theme, got)
		}
	}
}

func TestAThumbnailFillsOnlyThePartsThatHoldCells(t *testing.T) {
	board, inside := twoParts()
	img := Picture{Board: board, Inside: inside, Style: DefaultStyle()}.Thumbnail(42, false)
	ground := DefaultStyle().Palette.Dead
	if left, right := contrast(img, image.Rect(4, 16, 14, 26), ground), contrast(img, image.Rect(28, 16, 38, 26), ground); left < 100 || right > 0 {
		t.Errorf("the filled part has a contrast of %d, and the empty one of %d", left, right)
	}
}
