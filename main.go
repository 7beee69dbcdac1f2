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
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, release) // a second Ctrl-C ends the program at once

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
