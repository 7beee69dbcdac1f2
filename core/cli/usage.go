package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"
)

const headingKey = "heading"

// These are the headings of the flags that describe a problem.
const problemHeading, pictureHeading = "The problem", "Matching a photo or a text"

// group gives a heading in the help to the flags that have none yet.
func group(flags *pflag.FlagSet, heading string) {
	flags.VisitAll(func(f *pflag.Flag) {
		if f.Annotations[headingKey] == nil {
			_ = flags.SetAnnotation(f.Name, headingKey, []string{heading}) // It fails only for an unknown flag.
		}
	})
}

// valueNames stand for the values of flags in the help. Any other is a number.
var valueNames = map[string]string{
	"FILE":       "pins around start image output chart font trace table problem",
	"DIR":        "out",
	"TEXT":       "text outline-text caption name chart-title",
	"SIZE":       "size",
	"RULE":       "rule",
	"NAME":       "symmetry goal method domain levels shape weight palette preset outline-part for against x-axis y-axis chart-kind",
	"SHAPE":      "outline",
	"LIST":       "sizes methods free",
	"TIME":       "time time-step",
	"BYTES":      "memory run-memory",
	"COUNT":      "target live",
	"PIXELS":     "cell-size image-size",
	"CELLS":      "margin",
	"COLOUR":     "live-colour dead-colour",
	"WIDTH":      "chart-width",
	"PAGE":       "page",
	"MM":         "page-margin",
	"I/N":        "shard",
	"NAME=LIST":  "vary",
	"NAME=RANGE": "range",
}

func valueNameOf(flag string) string {
	for name, flags := range valueNames {
		if slices.Contains(strings.Fields(flags), flag) {
			return name
		}
	}
	return "N"
}

// A shownValue has a name in place of its type, and its default in place of what was given.
type shownValue struct {
	pflag.Value
	name, text string
}

func (v shownValue) Type() string   { return v.name }
func (v shownValue) String() string { return v.text }

func shownFlag(f pflag.Flag) *pflag.Flag {
	value := shownValue{f.Value, valueNameOf(f.Name), strings.Trim(f.DefValue, "[]")}
	if f.Value.Type() == "bool" { // A switch would show both its values, and that it is off.
		f.NoOptDefVal, value.name, value.text = "", "", strings.TrimPrefix(value.text, "false")
	}
	f.Value, f.DefValue = value, value.text
	return &f
}

// flagHelp lists a command's flags under their headings.
func (p Program) flagHelp(cmd *cobra.Command) string {
	const widest = 110
	var headings []string
	groups := map[string]*pflag.FlagSet{}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		heading := cmp.Or(strings.Join(f.Annotations[headingKey], ""), "Flags")
		if f.Name == "help" && len(headings) > 1 {
			return
		}
		if groups[heading] == nil {
			headings, groups[heading] = append(headings, heading), &pflag.FlagSet{}
		}
		groups[heading].AddFlag(shownFlag(*f))
	})
	var out strings.Builder
	for _, heading := range headings {
		fmt.Fprintf(&out, "\n%s:\n%s", heading, groups[heading].FlagUsagesWrapped(min(cmp.Or(columnsOf(p.Stdout), widest), widest)))
	}
	return out.String()
}

// printUsage is for a command without subcommands.
func (p Program) printUsage(cmd *cobra.Command) error {
	text := "Usage:\n  " + cmd.UseLine() + "\n"
	if cmd.HasExample() {
		text += "\nExamples:\n" + cmd.Example + "\n"
	}
	_, err := io.WriteString(cmd.OutOrStderr(), text+p.flagHelp(cmd))
	return err
}

// columnsOf is the width of a terminal, and 0 for any other output.
func columnsOf(w io.Writer) int {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	columns, _, _ := term.GetSize(int(file.Fd()))
	return cmp.Or(max(columns, 0), 80)
}
