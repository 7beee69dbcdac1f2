//go:build linux

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

// program is the path of the stilllife binary.
type program string

const seeds = 3

// outcome is one whole process.
type outcome struct {
	Width, Height      int
	Status, Symmetry   string
	Live, Bound        int
	Rule, Goal         string
	Count              string
	Connected          bool
	Seconds            float64
	SecondsToBest      float64 `json:"seconds_to_best"`
	Rows, Pins, Inside []string

	seconds float64
	mib     int64
}

func (o outcome) proved() bool { return o.Status == "optimal" }

// still takes the table of a rule with letters from the product, as the verifier reads only digits.
func (o outcome) still() error {
	if strings.ToUpper(o.Rule) == o.Rule {
		return verify.StillUnder(o.Rule, o.Rows)
	}
	rule, err := life.ParseRule(o.Rule)
	return errors.Join(err, verify.StillBy(rule.Next, o.Rows))
}

func (p program) command(format string, args ...any) *exec.Cmd {
	return exec.Command(string(p), strings.Fields(fmt.Sprintf(format, args...))...)
}

// solve holds the board to the independent verifier.
func (p program) solve(seed int, format string, args ...any) (o outcome) {
	cmd := p.command("solve --json --target none --seed %d %s", seed, fmt.Sprintf(format, args...))
	began := time.Now()
	out, err := cmd.Output()
	o.seconds = time.Since(began).Seconds()
	if err == nil {
		err = json.Unmarshal(out, &o)
	}
	if err == nil && (o.Status == "infeasible" || o.Status == "unknown" || o.Status == "unstable") {
		return o
	} else if err == nil {
		err = errors.Join(o.still(), verify.Within(o.Rows, o.Inside), verify.Symmetric(o.Rows, o.Symmetry), verify.Pinned(o.Rows, o.Pins))
	}
	if err == nil && o.Connected {
		err = verify.OnePiece(o.Rows)
	}
	if err != nil || verify.Live(o.Rows) != o.Live {
		log.Fatalf("%s: a wrong result: %v", cmd, err)
	}
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		o.mib = usage.Maxrss >> 10
	}
	return o
}

// report prints a line of runs, each against a reference count, or against its own bound if that is 0.
func (p program) report(name string, reference int, format string, args ...any) []outcome {
	return p.reportSeeds(seeds, name, reference, format, args...)
}

func (p program) reportSeeds(count int, name string, reference int, format string, args ...any) (runs []outcome) {
	fmt.Printf("%-8s", name)
	for seed := 1; seed <= count; seed++ {
		o := p.solve(seed, format, args...)
		if reference == 0 || o.proved() && o.Live == reference {
			fmt.Printf(" | %-7s %6d bound %+d", o.Status, o.Live, o.Bound-o.Live)
		} else {
			fmt.Printf(" | %-7s %+6d bound %+d", o.Status, o.Live-reference, o.Bound-reference)
		}
		fmt.Printf(" %6.2f s %4d MiB", o.seconds, o.mib)
		runs = append(runs, o)
	}
	fmt.Println()
	return runs
}

// temporaryFile returns a path, which the caller removes.
func temporaryFile(name, content string) string {
	path := filepath.Join(os.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		log.Fatal(err)
	}
	return path
}

func published(n int) int {
	live, _ := life.PublishedOptimum(n, n)
	return live
}
