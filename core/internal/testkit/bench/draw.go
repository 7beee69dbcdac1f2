//go:build linux

package main

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A drawnProblem is one that a person at the form might ask for, as the flags of solve.
type drawnProblem struct{ family, flags string }

const problemsPerFamily = 5

var families = []struct {
	name  string
	flags func(dice) string
}{
	{"rectangle", func(d dice) string { return fmt.Sprintf("--size %dx%d", d.between(20, 300), d.between(12, 200)) }},
	{"shape", func(d dice) string { return d.size(30, 250) + d.shape() }},
	{"word", func(d dice) string { return "--outline-text " + d.word() }},
	{"silhouette", func(d dice) string { return d.size(50, 200) + " --outline " + d.silhouette() }},
	{"symmetric", func(d dice) string { return d.size(30, 200) + d.symmetry() }},
	{"piece", func(d dice) string { return d.size(30, 150) + " --connected" + d.oneOf(d.shape(), d.symmetry()) }},
	{"drawing", func(d dice) string { return "--pins " + d.strokes(d.between(20, 80), life.Live, life.Live, life.Dead) }},
	{"fewest", func(d dice) string {
		return "--goal min --pins " + d.strokes(d.between(20, 50), life.Live) + d.oneOf("", " --connected")
	}},
	{"rule", func(d dice) string { return d.size(20, 100) + d.rule() + d.oneOf("", d.shape(), " --connected") }},
}

// draw leaves the problems' files in a temporary folder, so that any of them can be solved again.
func draw(seed uint64) (problems []drawnProblem) {
	folder := filepath.Join(os.TempDir(), fmt.Sprint("stilllife-draw-", seed))
	if err := os.MkdirAll(folder, 0o700); err != nil {
		log.Fatal(err)
	}
	for f, family := range families {
		for i := range problemsPerFamily {
			d := dice{rand.New(rand.NewPCG(seed, uint64(f*problemsPerFamily+i))), filepath.Join(filepath.Base(folder), fmt.Sprint(family.name, i))}
			problems = append(problems, drawnProblem{family.name, family.flags(d)})
		}
	}
	return problems
}

// dice make the choices of one problem.
type dice struct {
	*rand.Rand
	// stem names the problem's file, but for its extension.
	stem string
}

func (d dice) uniform(low, high float64) float64 { return low + (high-low)*d.Float64() }

// between makes each doubling as likely as the next.
func (d dice) between(low, high float64) int {
	return int(math.Round(low * math.Pow(high/low, d.Float64())))
}

func (d dice) oneOf(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d dice) size(low, high float64) string { return fmt.Sprint("--size ", d.between(low, high)) }

func (d dice) shape() string { return " --outline " + d.oneOf("disc", "diamond", "heart") }

func (d dice) word() string {
	return d.oneOf(strings.Fields("Hello Life Conway 2027 Anna Maze Still Golly Love Math Paris Glider Thanks Zoe OK Bosch")...)
}

func (d dice) symmetry() string {
	return " --symmetry " + d.oneOf("mirror", "mirror2", "rotate180", "rotate90", "diagonal", "diagonal2", "full")
}

func (d dice) rule() string {
	return " --rule " + d.oneOf("HighLife", "DayAndNight", "Maze", "2x2", "B34/S34", "tlife", "DryLife", "PedestrianLife", "Morley", "B3/S1234")
}

// silhouette writes a picture of a round body with a few straight limbs, and returns its path.
func (d dice) silhouette() string {
	const side, jointSpacing = 240, 6
	picture := image.NewGray(image.Rect(0, 0, side, side))
	copy(picture.Pix, bytes.Repeat([]byte{255}, side*side))
	blot := func(angle, distance, radius float64) {
		x, y := side/2+distance*math.Cos(angle), side/2+distance*math.Sin(angle)
		for pixel := range grid.Points(picture.Rect) {
			if math.Hypot(float64(pixel.X)-x, float64(pixel.Y)-y) < radius {
				picture.Pix[picture.PixOffset(pixel.X, pixel.Y)] = 0
			}
		}
	}
	blot(0, 0, d.uniform(30, 60))
	for range 3 + d.IntN(5) {
		angle, length, radius := d.uniform(0, 2*math.Pi), d.uniform(60, 96), d.uniform(8, 22)
		for distance := 0.0; distance < length; distance += jointSpacing {
			blot(angle, distance, radius)
		}
	}
	var file strings.Builder
	if err := png.Encode(&file, picture); err != nil {
		log.Fatal(err)
	}
	return temporaryFile(d.stem+".png", file.String())
}

// strokes writes a grid of pins with a few straight strokes of the mouse that do not touch, and returns its path.
func (d dice) strokes(side int, pens ...life.Pin) string {
	const margin, clearance = 4, 3
	pins := life.NewPins(side, side)
	for range 2 + d.IntN(4) {
		pen, direction := pens[d.IntN(len(pens))], []image.Point{{1, 0}, {0, 1}, {1, 1}, {1, -1}}[d.IntN(4)]
		cell, stroke, apart := image.Pt(margin+d.IntN(side-2*margin), margin+d.IntN(side-2*margin)), pins.Clone(), true
		for left := 3 + d.IntN(side/2-2); left > 0 && cell.In(pins.Rect().Inset(margin)); left, cell = left-1, cell.Add(direction) {
			stroke.Set(cell.X, cell.Y, pen)
			for near := range grid.Points(grid.Cell(cell).Inset(-clearance)) {
				apart = apart && pins.At(near.X, near.Y) == life.Free
			}
		}
		if apart {
			pins = stroke
		}
	}
	return temporaryFile(d.stem+".pins", strings.Join(pins.Rows(), "\n")+"\n")
}
