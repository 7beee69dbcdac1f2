package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"stilllife/core/export"
	"stilllife/core/pattern"
	"stilllife/core/safefile"
)

// verdict is the JSON of check. Its fields are a promise: add, never change.
type verdict struct {
	Version    int            `json:"version"`
	Format     pattern.Format `json:"format"`
	Population int            `json:"population"`
	Width      int            `json:"width"`
	Height     int            `json:"height"`
	Still      bool           `json:"still"`
	Violations int            `json:"violations"`
	Warnings   []string       `json:"warnings"`
}

func (p Program) checkCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "check FILE", Short: "Say whether a pattern is a still life; - reads the standard input", Args: cobra.ExactArgs(1)}
	asJSON := cmd.Flags().Bool("json", false, "Print the result as JSON")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		read, err := p.readPattern(args[0])
		if err != nil {
			return err
		}
		board, violations := read.Board, read.Board.CountViolations()
		v := verdict{1, read.Format, board.Population(), board.Width(), board.Height(), violations == 0, violations, append([]string{}, read.Warnings...)}
		words := "a still life"
		if !v.Still {
			words = fmt.Sprintf("not a still life (cells that change: %d)", violations)
		}
		return show(p, *asJSON, v, fmt.Sprintf("%s, population %d, %dx%d: %s\n", v.Format, v.Population, v.Width, v.Height, words))
	}
	return cmd
}

func (p Program) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "convert IN OUT", Short: "Write a pattern in another format, or as a picture", Args: cobra.ExactArgs(2),
		Long: "Write a pattern in the format that OUT's extension names: .png .svg .gif .rle .cells .apg or .pins.\n" +
			"As IN, - is the standard input. As OUT, it prints RLE.",
	}
	cmd.Flags().SortFlags = false
	addStyleFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		style, err := styleOf(cmd.Flags())
		if err != nil {
			return err
		}
		name := args[1]
		if name == "-" {
			name = ".rle"
		}
		format, err := export.FormatOf(name)
		if err != nil {
			return badInput(err)
		}
		read, err := p.readPattern(args[0])
		if err != nil {
			return err
		}
		data, err := format.Encode(export.OfPattern(read), style)
		if err != nil {
			return badInput(err)
		}
		if args[1] == "-" {
			_, err = p.Stdout.Write(data)
			return err
		}
		if err := safefile.Check(name); err != nil {
			return badInput(err)
		}
		return safefile.Write(name, data)
	}
	return cmd
}
