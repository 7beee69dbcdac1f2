package cli

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"stilllife/core/export"
	"stilllife/core/pattern"
	"stilllife/core/safefile"
)

func (p Program) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "convert IN OUT", Short: "Write a pattern in another format, or as a picture", Args: cobra.ExactArgs(2),
		Long: "Write a pattern in the format that OUT's extension names: .png .svg .pdf .gif .rle .cells .apg .pins or .lh.\n" +
			"As IN, - is the standard input. As OUT, it prints RLE.",
	}
	cmd.Flags().SortFlags = false
	var reading readingFlags
	reading.addTo(cmd.Flags())
	force := cmd.Flags().Bool("force", false, forceHelp)
	group(cmd.Flags(), "The pattern")
	addStyleFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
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
		read, err := p.readAs(reading, args[0])
		if err != nil {
			return err
		}
		subject := p.subjectOf(read, format)
		style, err := p.styleOf(cmd.Flags(), subject)
		if err != nil {
			return err
		}
		p.warn(read.TorusWarning())
		p.warn(format.Warning(subject.Rule))
		if style.PhotoColours && !subject.HasPhoto() {
			return badInput(errors.New("--photo-colours needs the photo, which only a workspace keeps"))
		}
		data, err := format.Encode(subject, style)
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
		p.noteCut(subject, style, format)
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
		read.Pins = pins
		if reading != "" {
			p.notef("note: %s", reading)
		}
	default:
		p.notef("warning: only the live cells are written; .pins and .lh keep dead cells apart from free ones")
	}
	return export.OfPattern(read)
}
