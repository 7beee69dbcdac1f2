package cli

import (
	"context"
	"errors"
	"io"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"stilllife/core/export"
)

// hugeFormula is more bytes than a user would expect to find on the disk afterwards.
const hugeFormula = 100 * humanize.MByte

func (p Program) cnfCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "cnf", Short: "Print a claim as DIMACS, for a SAT solver to check", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Long: "Print DIMACS that is satisfiable exactly if a still life has at least --live cells, or at most for --goal min.\n" +
			"Variables 1 to width x height are the cells, row by row.",
		Example: "  stilllife cnf --size 28 --live 407 | cadical\n  stilllife cnf --size 8 --live 36 | cadical | stilllife check --size 8 -",
	}
	var instance problemFlags
	flags := cmd.Flags()
	flags.SortFlags = false
	live := flags.Int("live", 0, "The number of live cells that is claimed")
	instance.addTo(flags)
	flags.String("font", "", "A TrueType or OpenType file for --outline-text")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		problem, err := p.problemOf(instance, flags)
		if err != nil {
			return err
		}
		if !flags.Changed("live") {
			return badInput(errors.New("--live must give the number of live cells that is claimed"))
		}
		claim := export.Claim{Problem: problem, Live: *live}
		if bytes, _ := claim.Bytes(); bytes > hugeFormula { // WriteCNF reports any error.
			p.notef("warning: this formula takes about %s; Ctrl-C stops it", humanize.Bytes(uint64(bytes)))
		}
		return claim.WriteCNF(interruptible{cmd.Context(), p.Stdout})
	}
	return cmd
}

// interruptible takes no more once its context has ended.
type interruptible struct {
	ctx context.Context
	io.Writer
}

func (w interruptible) Write(data []byte) (int, error) {
	if w.ctx.Err() != nil {
		return 0, errors.New("stopped; the formula is not complete")
	}
	return w.Writer.Write(data)
}
