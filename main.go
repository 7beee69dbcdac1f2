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
	program := cli.Program{
		Version: app.Version, Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Window: func(ctx context.Context, path string) error { return launch.Window(ctx, app, path) },
	}
	os.Exit(program.Run(ctx, os.Args[1:]))
}
