package tone

import "math"

// A Spot is a place on a board, from 0 to 1 across it and down it.
type Spot struct{ X, Y float64 }

// Moved returns the settings with the zoom multiplied, and with what was at one spot as near to another as the source's edges allow.
func (m *Map) Moved(zoom float64, from, to Spot) Settings {
	s, next := m.settings, m.settings
	next.Zoom = math.Round(100*min(max(s.Zoom*zoom, 1), mostZoom)) / 100
	before, after := m.source.pixelsPerCell(m.size, s), m.source.pixelsPerCell(m.size, next)
	move := func(position, from, to float64, cells, pixels int) float64 {
		room := func(scale float64) float64 { return float64(pixels) - scale*float64(cells) }
		if math.Abs(room(after)) < 1 {
			return position
		}
		start := position*room(before) + (from*before-to*after)*float64(cells)
		return math.Round(1000*min(max(start/room(after), 0), 1)) / 1000
	}
	next.X, next.Y = move(s.X, from.X, to.X, m.size.X, m.source.size.X), move(s.Y, from.Y, to.Y, m.size.Y, m.source.size.Y)
	return next
}
