//go:build linux

package main

import (
	"fmt"
	"image"
	"log"
	"path/filepath"

	"stilllife/core/internal/testkit/verify"
	"stilllife/core/tone"
)

const photos = "../shared/photos"

// pictures works each error out apart from the solver.
func (p program) pictures() {
	for _, task := range []struct {
		photo         string
		side, seconds int
	}{{"camera-200", 200, 5}, {"chelsea-200", 200, 5}, {"camera", 500, 2}, {"camera", 500, 20}, {"camera", 1000, 40}, {"camera", 2000, 112}} {
		path, settings := filepath.Join(photos, task.photo+".png"), tone.Defaults()
		source, err := tone.ReadFile(path)
		if err != nil {
			log.Println("skipped:", err)
			continue
		}
		settings.Levels = tone.NoLevels
		tones := source.Map(image.Pt(task.side, task.side), settings).Tones()
		fmt.Printf("%-12s %4d", task.photo, task.side)
		for seed := 1; seed <= seeds; seed++ {
			o := p.solve(seed, "--image %s --levels none --size %d --time %ds", path, task.side, task.seconds)
			blurred, tiled := verify.Mismatch(o.Rows, tones)
			fmt.Printf(" | error %.4f tiles %.4f %5.1f s %4d MiB", blurred, tiled, o.seconds, o.mib)
		}
		fmt.Println()
	}
}
