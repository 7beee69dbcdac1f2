//go:build linux

// Bench times the whole program, and two general solvers, on the tasks of
// docs/performance.md. It prints what it measures and judges nothing.
//
//	bench PROGRAM [PART...]
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"time"

	"stilllife/core/internal/verify"
	"stilllife/core/life"
)

// program is the path of the stilllife binary.
type program string

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: bench PROGRAM [PART...]")
	}
	p, wanted := program(os.Args[1]), os.Args[2:]
	for _, part := range []struct {
		name string
		run  func()
	}{
		{"exact", p.exact}, {"be", p.rows}, {"auto", p.auto}, {"large", p.large},
		{"threads", p.threads}, {"symmetry", p.symmetry}, {"peers", p.peers},
	} {
		if len(wanted) == 0 || slices.Contains(wanted, part.name) {
			fmt.Printf("\n## %s\n", part.name)
			part.run()
		}
	}
}

// outcome is one whole process.
type outcome struct {
	Status        string
	Live, Bound   int
	States        float64
	SecondsToBest float64 `json:"seconds_to_best"`
	Rows          []string

	seconds float64
	mib     int64
}

func (p program) solve(size int, flags string) (o outcome) {
	cmd := exec.Command(string(p), strings.Fields(fmt.Sprintf("solve --json --seed 1 --size %d %s", size, flags))...)
	began := time.Now()
	out, err := cmd.Output()
	o.seconds = time.Since(began).Seconds()
	if err == nil {
		err = json.Unmarshal(out, &o)
	}
	if err == nil {
		err = verify.Still(o.Rows)
	}
	if err != nil || verify.Live(o.Rows) != o.Live {
		log.Fatalf("%s: a wrong result: %v", cmd, err)
	}
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		o.mib = usage.Maxrss >> 10
	}
	return o
}

func published(n int) int {
	live, _ := life.PublishedOptimum(n, n)
	return live
}

func (p program) report(n int, flags string) outcome {
	o := p.solve(n, flags)
	fmt.Printf("n=%-3d %-7s %6d live (%+d), found at %5.2f s; bound %+d; %6.2f s, %4d MiB\n",
		n, o.Status, o.Live, o.Live-published(n), o.SecondsToBest, o.Bound-published(n), o.seconds, o.mib)
	return o
}

func (p program) exact() {
	for n := 1; n <= 27; n++ {
		p.report(n, "--method exact")
	}
}

func (p program) rows() {
	for n := 1; n <= 12; n++ {
		p.report(n, "--method be")
	}
}

func (p program) auto() {
	hits := 0
	for n := 28; n <= 60; n++ {
		if p.report(n, "--time 30s").Live >= published(n) {
			hits++
		}
	}
	fmt.Println("at the published optimum:", hits)
}

func (p program) large() {
	fmt.Println("until 3 short:")
	for n := 61; n <= 100; n++ {
		p.report(n, fmt.Sprint("--time 30s --target ", published(n)-3))
	}
	fmt.Println("until 6 short:")
	for n := 105; n <= 200; n += 5 {
		p.report(n, fmt.Sprint("--time 60s --target ", published(n)-6))
	}
	fmt.Println("for the whole time:")
	p.report(100, "--time 30s")
	p.report(200, "--time 60s")
	p.report(500, "--time 120s")
}

func (p program) threads() {
	for _, task := range []struct {
		size   int
		method string
	}{{28, "exact"}, {100, "auto"}} {
		var rates [2]float64
		for i := range rates {
			o := p.solve(task.size, fmt.Sprintf("--method %s --time 15s --target none --threads %d", task.method, i+1))
			rates[i] = o.States / o.seconds / 1e6
		}
		fmt.Printf("%s n=%d: %.0f and %.0f million states a second, %.2f times\n", task.method, task.size, rates[0], rates[1], rates[1]/rates[0])
	}
}

func (p program) symmetry() {
	for _, symmetry := range life.Symmetries() {
		reached, slowest := 0, 0.0
		for n := 30; n <= 60; n++ {
			target := (published(n)*97 + 99) / 100
			o := p.solve(n, fmt.Sprintf("--symmetry %s --time 10s --target %d", symmetry, target))
			if o.Live >= target && verify.Symmetric(o.Rows, string(symmetry)) == nil {
				reached++
			} else {
				fmt.Printf("%s n=%d: %d live, bound %d, 97%% is %d\n", symmetry, n, o.Live, o.Bound, target)
			}
			slowest = max(slowest, o.seconds)
		}
		fmt.Printf("%-9s 97%% at %d of the sizes 30 to 60; the slowest took %.2f s\n", symmetry, reached, slowest)
	}
}
