//go:build linux

package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"log"
	"os/exec"
	"strings"
	"time"
)

var (
	//go:embed stilllife.lp
	clingoModel []byte
	//go:embed stilllife.mzn
	gecodeModel []byte
)

// A peer has a minute and two threads for each size.
type peer struct {
	name    string
	model   []byte
	command string // with the size left open
	proved  string // what it prints once it has a proof
	optimum func(n int) string
}

var peers = []peer{
	{
		"clingo", clingoModel, "clingo --time-limit=60 --parallel-mode=2 --quiet=1 -c n=%d", "OPTIMUM FOUND",
		func(n int) string { return fmt.Sprintf("Optimization : %d\n", n*n-published(n)) },
	},
	{
		"Gecode", gecodeModel, "minizinc --solver gecode --time-limit 60000 -p 2 -D n=%d --input-from-stdin", "==========",
		func(n int) string { return fmt.Sprintf("live %d\n", published(n)) },
	},
}

func (p program) peers() {
	for _, peer := range peers {
		for n := 5; ; n++ {
			seconds, proved := peer.prove(n)
			if !proved {
				fmt.Printf("%s n=%d: no proof in %.0f s\n", peer.name, n, seconds)
				break
			}
			ours := p.solve(n, "--method exact")
			fmt.Printf("%s n=%d: %.2f s; exact is %s in %.3f s, %.0f times faster\n", peer.name, n, seconds, ours.Status, ours.seconds, seconds/ours.seconds)
		}
	}
}

func (p peer) prove(n int) (seconds float64, proved bool) {
	args := strings.Fields(fmt.Sprintf(p.command, n))
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin = bytes.NewReader(p.model)
	began := time.Now()
	out, err := cmd.CombinedOutput() // clingo's exit status reports its result
	seconds, proved = time.Since(began).Seconds(), bytes.Contains(out, []byte(p.proved))
	if proved && !bytes.Contains(out, []byte(p.optimum(n))) || !proved && seconds < 50 {
		log.Fatalf("%s failed or disagrees at n=%d: %v\n%s", p.name, n, err, out)
	}
	return seconds, proved
}
