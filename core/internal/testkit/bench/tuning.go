//go:build linux

package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/aclements/go-moremath/stats"

	"stilllife/core"
	"stilllife/core/study"
)

//go:embed irace.R
var iraceScript string

// A tuningCase is a method and the flags of a problem.
type tuningCase struct {
	name    string
	method  core.Method
	problem string
}

// The last two were chosen after the tuner was finished.
var tuningCases = []tuningCase{
	{"ma-20", core.MA, "--size 20"}, {"mabe-20", core.MABE, "--size 20"}, {"mabe-36", core.MABE, "--size 36"},
	{"tabu-30x18", core.Tabu, "--size 30x18"}, {"mabe-heart", core.MABE, "--size 28 --outline heart"},
}

// runLimit takes about half a second while both cores are busy.
const runLimit = "--work 15M"

func (c tuningCase) flags() string {
	return fmt.Sprintf("%s --method %s %s", c.problem, c.method, runLimit)
}

// tuning has each tuner spend the usual runs on each case with three seeds, and judges its winner on seeds that it never saw.
// The budgets are work, so the figures do not depend on the machine's load. $CASES and $TUNERS may name some of each.
func (p program) tuning() {
	chosen := func(variable, name string) bool {
		return os.Getenv(variable) == "" || slices.Contains(strings.Fields(os.Getenv(variable)), name)
	}
	tuners := map[string]func(tuningCase, int) string{"ours": p.tuneByOurs, "irace": p.tuneByIrace}
	fmt.Println("case\ttuner\tseed\tmean of the stable runs\tstable\tagainst the defaults\twinner")
	for _, c := range slices.DeleteFunc(slices.Clone(tuningCases), func(c tuningCase) bool { return !chosen("CASES", c.name) }) {
		defaults := p.judge(c, "")
		fmt.Printf("%s\tdefaults\t\t%s\n", c.name, describeRuns(defaults))
		for _, tuner := range slices.Backward(slices.Sorted(maps.Keys(tuners))) {
			for seed := 1; seed <= seeds && chosen("TUNERS", tuner); seed++ {
				winner, judged := tuners[tuner](c, seed), defaults
				if winner != "" {
					judged = p.judge(c, winner)
				}
				fmt.Printf("%s\t%s\t%d\t%s\t%s\t%s\n", c.name, tuner, seed, describeRuns(judged), compareRuns(judged, defaults), cmp.Or(winner, "the defaults"))
			}
		}
	}
}

// tuneByOurs returns the winner as flags, which are empty if the tuner keeps the defaults.
func (p program) tuneByOurs(c tuningCase, seed int) (flags string) {
	dir, err := os.MkdirTemp("", "tuning")
	must(err)
	defer os.RemoveAll(dir)
	out, err := p.command("tune --json %s --seed %d --out %s", c.flags(), seed, dir).Output()
	must(err)
	var result struct {
		Settings map[string]string
		Improved bool
	}
	must(json.Unmarshal(out, &result))
	for _, name := range slices.Sorted(maps.Keys(result.Settings)) {
		if result.Improved {
			flags += fmt.Sprintf("--%s %s ", name, result.Settings[name])
		}
	}
	return flags
}

// tuneByIrace gives irace the same ranges, and the defaults as its first candidate.
func (p program) tuneByIrace(c tuningCase, seed int) string {
	var parameters, names, defaults []string
	for _, r := range study.FullRanges(c.method) {
		parameter, _ := core.ParameterNamed(r.Name)
		kind := "r"
		switch {
		case parameter.Choices != nil:
			kind = "c"
		case parameter.Scale.Step >= 1:
			kind = "i"
		}
		if parameter.Scale.Log {
			kind += ",log"
		}
		parameters = append(parameters, fmt.Sprintf(`%s "" %s (%s)`, r.Name, kind, strings.Join(r.Values, ", ")))
		names, defaults = append(names, r.Name), append(defaults, parameter.Get(core.Defaults(c.method)))
	}
	dir, err := os.MkdirTemp("", "irace")
	must(err)
	defer os.RemoveAll(dir)
	for name, lines := range map[string][]string{"irace.R": {iraceScript}, "parameters": parameters, "defaults": {strings.Join(names, " "), strings.Join(defaults, " ")}} {
		must(os.WriteFile(filepath.Join(dir, name), []byte(strings.Join(lines, "\n")+"\n"), 0o600))
	}
	irace := exec.Command("Rscript", strings.Fields(fmt.Sprintf("irace.R parameters defaults %d %d %s %s", study.UsualTuningRuns, seed, p, c.flags()))...)
	irace.Dir, irace.Stderr = dir, os.Stderr
	out, err := irace.Output()
	if err != nil {
		log.Fatal("irace has failed; it is conda-forge's r-irace, and its Rscript has to be on the PATH: ", err)
	}
	// The winner is on the last line, since even a quiet irace prints a few others.
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	return lines[len(lines)-1]
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// judge returns the live cells of some settings on 40 seeds, two at a time, with -1 for a run that found no still life.
func (p program) judge(c tuningCase, settings string) []float64 {
	const runs, firstSeed = 40, 900_000
	live := make([]float64, runs)
	var both sync.WaitGroup
	for first := range 2 {
		both.Go(func() {
			for i := first; i < runs; i += 2 {
				live[i] = -1
				if o := p.solve(firstSeed+i, "%s --threads 1 %s", c.flags(), settings); o.Status == "stable" || o.proved() {
					live[i] = float64(o.Live)
				}
			}
		})
	}
	both.Wait()
	return live
}

func describeRuns(live []float64) string {
	stable := slices.DeleteFunc(slices.Clone(live), func(cells float64) bool { return cells < 0 })
	if len(stable) == 0 {
		return fmt.Sprintf("none\t0 of %d", len(live))
	}
	return fmt.Sprintf("%.1f ± %.1f\t%d of %d", stats.Mean(stable), stats.StdDev(stable)/math.Sqrt(float64(len(stable))), len(stable), len(live))
}

func compareRuns(tuned, defaults []float64) string {
	test, err := stats.MannWhitneyUTest(tuned, defaults, stats.LocationDiffers)
	switch {
	case err != nil || test.P >= 0.05:
		return "level"
	case test.U > float64(len(tuned)*len(defaults))/2:
		return "better"
	}
	return "WORSE"
}
