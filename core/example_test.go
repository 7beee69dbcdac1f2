package core_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
)

func ExampleSolve() {
	result, err := core.Solve(context.Background(), core.Problem{Width: 5, Height: 5}, core.Defaults(core.Auto), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Live)
	fmt.Println(strings.Join(result.Board.Rows(), "\n"))
	// Output:
	// optimal 16
	// OO.OO
	// OO.OO
	// .....
	// OO.OO
	// OO.OO
}

// This finds the fewest cells that hold a row of four in place.
func ExampleSolve_pins() {
	row, err := life.ParseBoard("OOOO")
	if err != nil {
		log.Fatal(err)
	}
	problem := core.Problem{Width: 12, Height: 9, Goal: core.Fewest, Pins: life.PinLive(row.Centred(12, 9))}
	result, err := core.Solve(context.Background(), problem, core.Defaults(core.Exact), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Live)
	// Output: optimal 10
}

// This runs the paper's best algorithm with the paper's settings. A heuristic proves nothing.
func ExamplePaperSettings() {
	settings := core.PaperSettings(core.Defaults(core.MABE))
	settings.Threads, settings.Time, settings.Iterations = 1, 0, 5000 // So the seed repeats the run.
	record := core.Record{Problem: core.Problem{Width: 10, Height: 10}, Settings: settings}
	var err error
	if record.Result, err = core.Solve(context.Background(), record.Problem, settings, nil); err != nil {
		log.Fatal(err)
	}
	fmt.Println(record.Result.Status, record.Result.Live, record.Result.Ending)
	// Output: stable 54 target
}

func ExampleRecord_Survey() {
	record := core.Record{Problem: core.Problem{Width: 6, Height: 6}, Settings: core.Defaults(core.Exact)}
	var err error
	if record.Result, err = core.Solve(context.Background(), record.Problem, record.Settings, nil); err != nil {
		log.Fatal(err)
	}
	survey, err := record.Survey(context.Background(), 100)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(survey.Count, "optimal boards in", len(survey.Boards), "shapes")
	// Output: 48 optimal boards in 9 shapes
}

// Another goroutine may take snapshots at any time, as the window does.
func ExampleMonitor() {
	var monitor core.Monitor
	if _, err := core.Solve(context.Background(), core.Problem{Width: 20, Height: 20}, core.Defaults(core.Auto), &monitor); err != nil {
		log.Fatal(err)
	}
	last := monitor.Snapshot()
	fmt.Println(last.Live, "live cells, under a bound of", *last.Bound)
	// Output: 210 live cells, under a bound of 210
}

func ExampleValidate() {
	problem := core.Problem{Width: 12, Height: 12, Symmetry: life.Mirror}
	fmt.Println(core.Validate(problem, core.Defaults(core.Tabu)))
	// Output: symmetry: the method tabu does not support the symmetry mirror; use auto or exact
}
