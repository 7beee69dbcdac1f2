// Figures redraws the paper's three figures from a study of its experiment, for docs/reproduction.md.
//
//	figures STUDY FOLDER
package main

import (
	"log"
	"os"
	"path/filepath"
	"slices"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/study"
)

// largestSolved is the last size whose optimum the paper knew.
const largestSolved = 20

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: figures STUDY FOLDER")
	}
	s, err := study.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	for name, shown := range map[string]func(study.Group) bool{
		"figure-4.svg": func(g study.Group) bool {
			return g.Size <= largestSolved && (g.Method == core.EA || g.Method == core.MA)
		},
		"figure-5.svg": func(g study.Group) bool { return g.Size <= largestSolved && g.Method != core.EA },
		"figure-6.svg": func(g study.Group) bool { return g.Size > largestSolved && g.Method != core.EA },
	} {
		report := s.Report()
		report.Groups = slices.DeleteFunc(report.Groups, func(g study.Group) bool { return !shown(g) })
		if err := export.Chart(filepath.Join(os.Args[2], name), report.BoxPlot(render.Theme{})); err != nil {
			log.Fatal(err)
		}
	}
}
