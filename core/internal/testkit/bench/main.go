//go:build linux

// Bench runs the whole program, and a SAT solver beside it, for the figures of
// docs/performance.md and docs/results.md. It fails only on a wrong result.
//
//	bench PROGRAM PART...
package main

import (
	"fmt"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: bench PROGRAM PART...")
	}
	p := program(os.Args[1])
	parts := map[string]func(){
		"draw":    p.drawn,
		"squares": p.squares, "hardest": p.hardest, "large": p.large, "huge": p.huge, "rectangles": p.rectangles, "outlines": p.outlines, "be": p.rows,
		"pictures": p.pictures, "stabilise": p.stabilise, "counts": p.counts,
		"connected": p.connected, "formula": p.formula, "connected-large": p.connectedLarge, "connected-small": p.connectedSmall, "verify-connected": p.verifyConnected,
		"rules": p.rules, "presets": p.presets, "peer": p.peer, "verify": p.verify, "results": p.results,
		"unwatched": p.unwatched, "fairness": p.fairness, "tuning": p.tuning,
	}
	for _, name := range os.Args[2:] {
		if parts[name] == nil {
			log.Fatalf("there is no part %q", name)
		}
		fmt.Printf("\n## %s\n", name)
		parts[name]()
	}
}
