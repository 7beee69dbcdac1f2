package outline

import (
	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// usual is the dark part, as masks in black and white have always had it, wherever that can be the shape.
func (t *tracing) usual() Part {
	if (t.source.Transparent() || flat(t.darkness()) || t.coloured()) && t.hasFigure() {
		return Figure
	}
	return Dark
}

// likeliest fills a drawing in lines. Of a picture without a plain ground, it takes the part that is not the ground.
func (t *tracing) likeliest() Part {
	switch {
	case t.hasFigure() && t.slight(Figure):
		return Enclosed
	case t.hasFigure():
		return Figure
	case isGround(t.masks[Dark]()) && t.masks[Light]().Population() > 0:
		return Light
	}
	return Dark
}

func (t *tracing) hasFigure() bool {
	mask, plainGround := t.figure()
	return plainGround && mask.Population() > 0
}

func (t *tracing) coloured() bool {
	// A scan or a JPEG has some tint, of up to so many levels.
	const sampleSide, tint = 100, 40
	pixels := t.source.Map(t.source.Fit(sampleSide), plainSettings()).Colours().Pix
	for at := 0; at < len(pixels); at += 4 {
		if r, g, b := pixels[at], pixels[at+1], pixels[at+2]; max(r, g, b)-min(r, g, b) > tint {
			return true
		}
	}
	return false
}

// flawOf completes a sentence that starts with the part's title. It is empty for a part that looks like a shape.
func (t *tracing) flawOf(part Part) string {
	const wholePercent, speckledPercent, tinyPerMille = 97, 4, 2
	mask := t.masks[part]()
	switch pixels, box := mask.Population(), areaOf(mask.LiveRect()); {
	case 1000*pixels < tinyPerMille*areaOf(mask.Rect()):
		return "is only a few specks"
	case isGround(mask) && t.hasOpposite(part):
		return "is the picture's ground"
	case 100*pixels >= wholePercent*box:
		return "is a whole rectangle"
	case 100*pixels < speckledPercent*box, t.slight(part):
		return "is only some specks or lines"
	}
	return ""
}

// hasOpposite reports whether a part leaves out enough of the picture to be a shape.
func (t *tracing) hasOpposite(part Part) bool {
	mask := t.masks[part]()
	return 1000*mask.Population() < 998*areaOf(mask.Rect())
}

// slight reports whether a part is little of what the figure encloses, as the lines of a drawing or the eyes of a face are.
func (t *tracing) slight(part Part) bool {
	const times = 4
	mask := t.masks[part]()
	pixels := mask.Population()
	return times*pixels < areaOf(mask.Rect()) && t.hasFigure() && times*pixels < t.masks[Enclosed]().Population()
}

// isGround reports whether a mask has most of the border.
func isGround(mask life.Board) bool {
	const groundPercent = 75
	held, all := 0, 0
	for pixel := range grid.Border(mask.Rect()) {
		if all++; mask.At(pixel.X, pixel.Y) {
			held++
		}
	}
	return 100*held > groundPercent*all
}
