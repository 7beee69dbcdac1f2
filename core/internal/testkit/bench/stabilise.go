//go:build linux

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const tasks = "../shared/stabilise"

func (p program) stabilise() {
	const arm = 20
	corner := temporaryFile("stilllife-corner.cells", strings.Repeat("O", arm)+strings.Repeat("\nO.", arm-1))
	defer os.Remove(corner)
	p.report("corner20", 0, "--around %s --goal min --time 10s", corner)
	paths, _ := filepath.Glob(filepath.Join(tasks, "*.pins")) // none if they are absent
	for _, path := range paths {
		p.report(strings.TrimSuffix(filepath.Base(path), ".pins"), 0, "--pins %s --goal min --time 30s", path)
	}
}

func (p program) counts() {
	for n := 5; n <= 22; n++ {
		o := p.solve(1, "--size %d --count --time 60s", n)
		fmt.Printf("%-3d %8s boards %6.2f s %4d MiB\n", n, o.Count, o.seconds, o.mib)
	}
}
