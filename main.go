// Still Life finds the densest still lifes of Conway's Game of Life. With no
// command it opens its window; see docs/cli.md for the rest.
package main

import (
	"context"
	_ "embed"
	"os"
	"os/signal"
	"syscall"

	"stilllife/core/cli"
	"stilllife/gui/launch"
	"stilllife/resources"
)

//go:embed FyneApp.toml
var manifest string

func main() {
	stops := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		stops = append(stops, syscall.SIGHUP)
	}
	ctx, release := signal.NotifyContext(context.Background(), stops...)
	context.AfterFunc(ctx, func() {
		signal.Ignore(syscall.SIGHUP) // a closing terminal may send two
		release()                     // a second Ctrl-C ends the program at once
	})

	app := resources.ParseManifest(manifest)
	var windowErr error
	program := cli.Program{
		Version: app.Version, Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Window: func(ctx context.Context, path string) error {
			windowErr = launch.Window(ctx, app, path)
			return windowErr
		},
	}
	code := program.Run(ctx, os.Args[1:])
	if windowErr != nil {
		launch.Announce(ctx, app, windowErr)
	}
	os.Exit(code)
}
