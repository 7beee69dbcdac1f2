package cli

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// verdict is the JSON of check. Its fields are a promise: add, never change.
type verdict struct {
	Version    int            `json:"version"`
	Format     pattern.Format `json:"format"`
	Population int            `json:"population"`
	Width      int            `json:"width"`
	Height     int            `json:"height"`
	Rule       life.Rule      `json:"rule"`
	Torus      string         `json:"torus,omitempty"`
	Islands    int            `json:"islands"`
	Kind       *life.Kind     `json:"kind"`
	Still      bool           `json:"still"`
	Violations int            `json:"violations"`
	Warnings   []string       `json:"warnings"`
}

func (p Program) checkCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "check FILE", Short: "Say whether a pattern is a still life; - reads the standard input", Args: cobra.ExactArgs(1)}
	asJSON := cmd.Flags().Bool("json", false, "Print the result as JSON")
	var reading readingFlags
	reading.addTo(cmd.Flags())
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		read, err := p.readAs(reading, args[0])
		if err != nil {
			return err
		}
		v, kind, err := judge(read)
		if err != nil {
			return badInput(err)
		}
		return show(p, *asJSON, v, v.text(kind))
	}
	return cmd
}

// judge gives no kind on a torus, since the kinds are defined on the plane.
func judge(read pattern.Pattern) (v verdict, kind life.Kind, err error) {
	board := read.Board
	v = verdict{
		Version: 1, Format: read.Format, Rule: read.Rule, Warnings: append([]string{}, read.Warnings...),
		Population: board.Population(), Width: board.Width(), Height: board.Height(),
	}
	switch torus := read.Torus; {
	case torus.IsZero():
		v.Violations, v.Islands, kind = read.Rule.CountViolations(board), board.Islands(), read.Rule.Kind(board)
	case torus.Fits(board):
		births, deaths := torus.Changes(read.Rule, board)
		v.Violations, v.Islands, v.Torus = births+deaths, torus.Islands(board), torus.String()
	default:
		err = fmt.Errorf("the pattern is %dx%d, and does not fit its torus %s", v.Width, v.Height, torus)
	}
	v.Kind, v.Still = decided(kind), v.Violations == 0
	return v, kind, err
}

// decided is nil for a kind that JSON gives as null.
func decided(kind life.Kind) *life.Kind {
	if kind == "" || kind == life.Undecided {
		return nil
	}
	return &kind
}

// withKind adds a kind, if there is one, to some words about the islands.
func withKind(islands string, kind life.Kind) string {
	return strings.TrimSuffix(islands+", "+core.KindWords(kind), ", ")
}

func (v verdict) text(kind life.Kind) string {
	words := "a still life"
	if !v.Still {
		words = fmt.Sprintf("not a still life (cells that change: %d)", v.Violations)
	}
	if !v.Rule.IsLife() {
		words += " under " + v.Rule.String()
	}
	if v.Torus != "" {
		words += " on the torus " + v.Torus
	}
	islands := withKind(english.Plural(v.Islands, "island", ""), kind)
	return fmt.Sprintf("%s, population %d, %dx%d: %s\n%s\n", v.Format, v.Population, v.Width, v.Height, words, islands)
}
