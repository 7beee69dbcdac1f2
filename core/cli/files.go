package cli

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"stilllife/core/export"
	"stilllife/core/life"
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
	Rule       life.Rule      `json:"rule"`
	Islands    int            `json:"islands"`
	Still      bool           `json:"still"`
	Violations int            `json:"violations"`
	Warnings   []string       `json:"warnings"`
}

func (p Program) checkCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "check FILE", Short: "Say whether a pattern is a still life; - reads the standard input", Args: cobra.ExactArgs(1)}
	asJSON := cmd.Flags().Bool("json", false, "Print the result as JSON")
	rule := cmd.Flags().String("rule", "", ruleHelp+" (default: the file's)")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		read, err := p.readUnder(*rule, args[0])
		if err != nil {
			return err
		}
		board, violations := read.Board, read.Rule.CountViolations(read.Board)
		v := verdict{1, read.Format, board.Population(), board.Width(), board.Height(), read.Rule, board.Islands(), violations == 0, violations, append([]string{}, read.Warnings...)}
		words := "a still life"
		if !v.Still {
			words = fmt.Sprintf("not a still life (cells that change: %d)", violations)
		}
		if !read.Rule.IsLife() {
			words += " under " + read.Rule.String()
		}
		return show(p, *asJSON, v, fmt.Sprintf("%s, population %d, %dx%d: %s\n%s\n", v.Format, v.Population, v.Width, v.Height, words, english.Plural(v.Islands, "island", "")))
	}
	return cmd
}

func (p Program) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "convert IN OUT", Short: "Write a pattern in another format, or as a picture", Args: cobra.ExactArgs(2),
		Long: "Write a pattern in the format that OUT's extension names: .png .svg .gif .rle .cells .apg .pins or .lh.\n" +
			"As IN, - is the standard input. As OUT, it prints RLE.",
	}
	cmd.Flags().SortFlags = false
	rule := cmd.Flags().String("rule", "", ruleHelp+" (default: the file's)")
	force := cmd.Flags().Bool("force", false, forceHelp)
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
		if err := spareInputs(args[1:], args[0]); err != nil && !*force {
			return err
		}
		read, err := p.readUnder(*rule, args[0])
		if err != nil {
			return err
		}
		data, err := format.Encode(p.subjectOf(read, format), style)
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

// subjectOf keeps dead and free cells apart where a format can, and else says that it does not.
func (p Program) subjectOf(read pattern.Pattern, format export.Format) export.Subject {
	pins, reading := read.Marked(aroundMargin)
	switch keeps := slices.Contains([]string{".pins", ".lh"}, format.Extensions[0]); {
	case pins.IsZero():
	case keeps:
		if read.Pins = pins; reading != "" {
			p.notef("note: %s", reading)
		}
	default:
		p.notef("warning: only the live cells are written; .pins and .lh keep dead cells apart from free ones")
	}
	return export.OfPattern(read)
}

// readUnder lets a flag overrule the file, whose run then no longer describes it.
func (p Program) readUnder(ruleFlag, argument string) (pattern.Pattern, error) {
	read, err := p.readPattern(argument, pattern.Read)
	if err != nil {
		return read, err
	}
	rule, err := ruleOr(ruleFlag, read.Rule)
	if rule != read.Rule {
		read.Rule, read.Run = rule, nil
	}
	return read, err
}
