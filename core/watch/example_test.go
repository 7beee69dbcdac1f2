package watch_test

import (
	"context"
	"fmt"
	"log"

	"stilllife/core"
	"stilllife/core/watch"
)

// tablePrinter follows an elimination, and prints the lowest cost in each of its tables.
type tablePrinter struct{}

func (tablePrinter) Wants(kind watch.Kind) bool { return kind == watch.Elimination }
func (tablePrinter) Paced() bool                { return true }

func (tablePrinter) Observe(_ context.Context, step watch.Step) {
	if table, ok := step.(watch.Table); ok {
		fmt.Printf("from row %d down: %d dead cells\n", table.Row, table.Cheapest.Cost)
	}
}

func ExampleWith() {
	ctx := watch.With(context.Background(), tablePrinter{})
	if _, err := core.Solve(ctx, core.Problem{Width: 3, Height: 3}, core.Defaults(core.BE), nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// from row 2 down: 1 dead cells
	// from row 1 down: 2 dead cells
	// from row 0 down: 3 dead cells
}
