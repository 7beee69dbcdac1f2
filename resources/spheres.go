package resources

import (
	"image"
	"image/color"
	"math"
)

// spheres is a picture of three balls on a table, traced as its pixels are read.
type spheres struct{}

func (spheres) ColorModel() color.Model { return color.GrayModel }
func (spheres) Bounds() image.Rectangle { return image.Rect(0, 0, 1200, 900) }

type vector struct{ x, y, z float64 }

func (v vector) plus(w vector, times float64) vector {
	return vector{v.x + times*w.x, v.y + times*w.y, v.z + times*w.z}
}
func (v vector) dot(w vector) float64 { return v.x*w.x + v.y*w.y + v.z*w.z }
func (v vector) unit() vector         { return vector{}.plus(v, 1/math.Sqrt(v.dot(v))) }

// A ball rests on the table, where y is 0; so its radius is its centre's y.
type ball struct {
	centre vector
	albedo float64
}

var (
	balls = []ball{{vector{1.25, 0.5, -1.3}, 0.35}, {vector{-1.45, 0.62, -0.9}, 0.65}, {vector{0.1, 1.15, 0.6}, 0.95}} // the nearest first
	eye   = vector{0, 2.4, -8}
	light = vector{-0.62, 0.68, -0.4}.unit()
)

func (spheres) At(x, y int) color.Color {
	ray := vector{float64(x-600) / 1900, float64(90-y) / 1900, 1}.unit()
	return color.Gray{uint8(255 * min(shadeOf(ray), 1))}
}

func shadeOf(ray vector) float64 {
	for _, b := range balls {
		if along, miss := b.approach(eye, ray); miss < 1 {
			normal := eye.plus(ray, along-b.centre.y*math.Sqrt(1-miss*miss)).plus(b.centre, -1).unit()
			gleam := math.Pow(max(normal.dot(light.plus(ray, -1).unit()), 0), 50)
			return b.albedo*(0.1+0.12*max(-normal.y, 0)+0.9*max(normal.dot(light), 0)) + 0.7*gleam
		}
	}
	const wall = 3
	spot := eye.plus(ray, -eye.y/ray.y)
	if ray.y >= 0 || spot.z > wall {
		return 0.24 + 0.7*ray.x // darker behind the lit sides
	}
	lit := 1.0
	for _, b := range balls {
		if along, miss := b.approach(spot, light); along > 0 {
			lit *= min(max((miss-0.85)/0.3, 0), 1)
		}
	}
	return (0.2 + 0.7*lit) * (1 - 0.05*(spot.z+wall))
}

// approach says how far a ray goes until it is nearest the centre, and how many radii off it is there.
func (b ball) approach(from, ray vector) (along, miss float64) {
	along = b.centre.plus(from, -1).dot(ray)
	off := from.plus(ray, along).plus(b.centre, -1)
	return along, math.Sqrt(off.dot(off)) / b.centre.y
}
