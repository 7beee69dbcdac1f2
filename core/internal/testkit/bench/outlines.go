//go:build linux

package main

import (
	"os"
	"path/filepath"
)

const outlines = "../shared/outlines"

func (p program) outlines() {
	for _, task := range []struct{ path, limit string }{
		{outlines + "/diamond41.pins", "30s"}, {outlines + "/heart60.pins", "30s"}, {outlines + "/disc60.pins", "30s"},
		{"resources/examples/ring.pins", "30s"}, {outlines + "/hole40.pins", "60s"},
		{"resources/examples/word.pins", "60s"}, {outlines + "/disc150.pins", "60s"},
	} {
		if _, err := os.Stat(task.path); err == nil {
			p.report(filepath.Base(task.path), 0, "--pins %s --time %s", task.path, task.limit)
		}
	}
	p.report("80x20", 0, "--size 80x20 --time 30s")
	p.report("120x13", 0, "--size 120x13 --time 30s")
	p.report("192x108", 0, "--size 192x108 --time 60s")
}
