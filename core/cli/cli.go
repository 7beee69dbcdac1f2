// Package cli is the command line. docs/cli.md describes it.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"stilllife/core"
)

// Program is the command line's link to the outside.
type Program struct {
	Version        string
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Window opens the window, on a file unless path is empty, and returns when it closes.
	Window func(ctx context.Context, path string) error
}

// On Windows, cobra would otherwise take a double click for a mistake, and exit.
func init() { cobra.MousetrapHelpText = "" }

// Exit codes.
const (
	exitDone     = 0
	exitFailure  = 1
	exitBadInput = 2
)

// inputError marks an error as the user's to mend.
type inputError struct{ error }

func badInput(err error) error {
	if err == nil {
		return nil
	}
	return inputError{err}
}

// Run carries out the arguments and returns the exit code. When ctx ends, a
// search stops and still reports.
func (p Program) Run(ctx context.Context, args []string) int {
	root := p.rootCommand()
	root.SetArgs(append([]string{}, args...))
	root.SetIn(p.Stdin)
	root.SetOut(p.Stdout)
	root.SetErr(p.Stderr)
	parsed := false
	root.PersistentPreRun = func(*cobra.Command, []string) { parsed = true }

	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return exitDone
	}
	p.notef("%v", err)
	if !parsed {
		fmt.Fprintf(p.Stderr, "Try '%s --help'.\n", cmd.CommandPath())
	}
	_, marked := errors.AsType[inputError](err)
	_, refused := errors.AsType[*core.InputError](err)
	if !parsed || marked || refused {
		return exitBadInput
	}
	return exitFailure
}

func (p Program) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "stilllife [FILE]",
		Short: "Find the densest still lifes of Conway's Game of Life",
		Long: "Still Life finds the densest still lifes of Conway's Game of Life on a bounded board.\n" +
			"With no command it opens the window, on a pattern, picture or workspace if one is given.",
		Version: p.Version, SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			if _, err := os.Stat(args[0]); err != nil {
				hint := ""
				if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
					hint = "; did you mean " + strings.Join(near, " or ") + "?"
				}
				return fmt.Errorf("%q is neither a command nor a file%s", args[0], hint)
			}
			return cobra.MaximumNArgs(1)(cmd, args)
		},
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
		RunE:              func(cmd *cobra.Command, args []string) error { return p.Window(cmd.Context(), strings.Join(args, "")) },
	}
	root.AddCommand(p.solveCommand(), p.cnfCommand(), p.checkCommand(), p.convertCommand(), p.studyCommand(), p.reportCommand(), p.tuneCommand())
	for _, cmd := range root.Commands() {
		cmd.SetUsageFunc(p.printUsage)
		completeFlags(cmd)
	}
	return root
}

func (p Program) notef(format string, args ...any) {
	fmt.Fprintf(p.Stderr, "stilllife: "+format+"\n", args...)
}

func marshal[T any](value T) ([]byte, error) {
	data, err := json.MarshalIndent(value, "", "  ")
	return append(data, '\n'), err
}

// show prints a result, as JSON or as text.
func show[T any](p Program, asJSON bool, value T, text string) (err error) {
	data := []byte(text)
	if asJSON {
		if data, err = marshal(value); err != nil {
			return err
		}
	}
	_, err = p.Stdout.Write(data)
	return err
}
