package charts

import (
	"image"

	"github.com/wcharczuk/go-chart/v2"
)

// These sizes of a tile are in units.
const leastTileWidth, printedTileHeight = 170, 160

// shifted has a renderer draw a small chart somewhere on a larger one.
type shifted struct {
	chart.Renderer
	by image.Point
}

func (s shifted) MoveTo(x, y int)                 { s.Renderer.MoveTo(x+s.by.X, y+s.by.Y) }
func (s shifted) LineTo(x, y int)                 { s.Renderer.LineTo(x+s.by.X, y+s.by.Y) }
func (s shifted) Circle(radius float64, x, y int) { s.Renderer.Circle(radius, x+s.by.X, y+s.by.Y) }
func (s shifted) Text(body string, x, y int)      { s.Renderer.Text(body, x+s.by.X, y+s.by.Y) }

// arrangeTiles draws the title and the legend, and divides the rest among the tiles so that they come as near as can be to a pleasant shape.
func (c Chart) arrangeTiles(s sheet) []image.Rectangle {
	const widthToHeight = 1.15
	top, count := s.drawLegend(c.legend, s.drawTitle(c.title)), len(c.tiles)
	columns, size := 1, image.Point{}
	extent := func(size image.Point) float64 { return min(float64(size.X), widthToHeight*float64(size.Y)) }
	for tried := 1; tried <= count; tried++ {
		if fits := image.Pt(s.size.X/tried, (s.size.Y-top)/((count+tried-1)/tried)); extent(fits) > extent(size) {
			columns, size = tried, fits
		}
	}
	places := make([]image.Rectangle, count)
	for i := range places {
		places[i] = image.Rectangle{Max: size}.Add(image.Pt(i%columns*size.X, top+i/columns*size.Y))
	}
	return places
}

func (s sheet) within(place image.Rectangle) sheet {
	s.Renderer, s.size = shifted{s.Renderer, place.Min}, place.Size()
	return s
}

func (c Chart) drawTiles(s sheet) {
	for i, place := range c.arrangeTiles(s) {
		c.tiles[i].draw(s.within(place))
	}
}

// RunAt is the index of the run whose point is at or near a pixel of the Image of the same size and scale.
func (c Chart) RunAt(pixel image.Point, width, height int, scale float64) (run int, found bool) {
	s := rasterSheet(1, 1, scale, c.theme) // only to measure text
	s.size = image.Pt(width, height)
	nearest := s.px(8) * s.px(8)
	for i, place := range c.arrangeTiles(s) {
		tile := c.tiles[i]
		area := tile.arrange(s.within(place))
		if !pixel.In(place) || area.Empty() {
			continue
		}
		area.Min.Y += s.px(titleHeight)
		for j, spot := range tile.spots(plotter{s, area.Add(place.Min), tile.x, tile.panels[0].y}) {
			if apart := spot.Sub(pixel); apart.X*apart.X+apart.Y*apart.Y <= nearest {
				run, found, nearest = j, true, apart.X*apart.X+apart.Y*apart.Y
			}
		}
	}
	return run, found
}
