package verify

import "math"

// Mismatch is the root mean square, for each cell of the board, of the board less
// its tones after a Gaussian blur of two cells; and the mean absolute difference
// between density and tone over the whole tiles of 8 x 8.
func Mismatch(rows []string, tones []float32) (blurred, tiled float64) {
	const sigma, reach, tile = 2.0, 9, 8
	width, height := len(rows[0]), len(rows)
	residual := func(x, y int) float64 {
		if x < 0 || y < 0 || x >= width || y >= height {
			return 0
		} else if rows[y][x] == 'O' {
			return 1 - float64(tones[y*width+x])
		}
		return -float64(tones[y*width+x])
	}
	var bell [2*reach + 1]float64
	for i := range bell {
		bell[i] = math.Exp(-float64((i-reach)*(i-reach))/(2*sigma*sigma)) / (sigma * math.Sqrt(2*math.Pi))
	}
	for y := -reach; y < height+reach; y++ {
		down := make([]float64, width+4*reach)
		for x := range width {
			for i, weight := range bell {
				down[x+2*reach] += weight * residual(x, y+i-reach)
			}
		}
		for x := range width + 2*reach {
			var value float64
			for i, weight := range bell {
				value += weight * down[x+i]
			}
			blurred += value * value
		}
	}
	across, tiles := width/tile, (width/tile)*(height/tile)
	for t := range tiles {
		var sum float64
		for i := range tile * tile {
			sum += residual(t%across*tile+i%tile, t/across*tile+i/tile)
		}
		tiled += math.Abs(sum) / (tile * tile) / float64(tiles)
	}
	return math.Sqrt(blurred / float64(width*height)), tiled
}
