package cli

import (
	"errors"
	"fmt"
	"image"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/tone"
)

func addPictureFlags(flags *pflag.FlagSet) {
	flags.String("image", "", "Match the picture in a file: PNG, JPEG, GIF, WebP, BMP or TIFF, or - for the standard input; --size N is then its longer side, by default 400")
	flags.String("text", "", `Match a text, in which \n starts a new line`)
	for _, o := range tone.Options() {
		flag := optionFlag{name: o.Name, help: o.Help, value: o.Get(tone.Defaults()), choices: o.Choices, isSwitch: o.Switch}
		flag.addTo(flags)
	}
	group(flags, pictureHeading)
}

// pictureOf returns the zero problem if the flags name no picture.
func (p Program) pictureOf(flags *pflag.FlagSet) (core.Problem, error) {
	path, text, goal := flags.Lookup("image"), flags.Lookup("text"), flags.Lookup("goal")
	settings := tone.Defaults()
	for _, o := range tone.Options() {
		if flag := flags.Lookup(o.Name); flag.Changed && !path.Changed && !text.Changed {
			hint := ""
			if o.Name == "invert" && flags.Changed("outline") {
				hint = "; to fill the light part of an outline's picture, give --outline-part light"
			}
			return core.Problem{}, fmt.Errorf("--%s needs --image or --text%s", o.Name, hint)
		} else if err := o.Set(&settings, flag.Value.String()); err != nil {
			return core.Problem{}, err
		}
	}
	var source *tone.Source
	var err error
	switch {
	case !path.Changed && !text.Changed:
		return core.Problem{}, nil
	case path.Changed && text.Changed:
		err = errors.New("give --image or --text, not both")
	case goal.Changed && goal.Value.String() != string(core.Picture):
		err = fmt.Errorf("--goal %s does not go with a picture", goal.Value)
	case path.Changed:
		source, err = p.readPhoto(path.Value.String())
	default:
		source, err = setText(text.Value.String(), fontOf(flags))
	}
	if err != nil {
		return core.Problem{}, err
	}
	return core.PictureProblem(source, settings), nil
}

// problemOrPicture is problemOf for a command that has the flags of a picture too.
func (p Program) problemOrPicture(f problemFlags, flags *pflag.FlagSet) (core.Problem, error) {
	problem, err := p.pictureOf(flags)
	switch {
	case err != nil:
		return problem, badInput(err)
	case problem.Tone == nil:
		return p.problemOf(f, flags)
	case flags.Changed("size"):
		if problem.Width, problem.Height, err = problem.ParseSize(f.size); err != nil {
			return problem, err
		}
	}
	problem.Connected = f.connected
	if problem.Outline, err = f.shape.read(fontOf(flags)); err != nil {
		return problem, badInput(err)
	}
	if problem.Symmetry, err = core.ParseSymmetry(f.symmetry, problem.Width, problem.Height); err != nil {
		return problem, err
	}
	if err := p.readGrids(f, &problem, flags.Changed("size") || f.pins == ""); err != nil {
		return problem, err
	}
	problem.Tone = problem.Tone.Source().Map(image.Pt(problem.Width, problem.Height), problem.Tone.Settings())
	if !flags.Changed("density") {
		problem = problem.WithRule(problem.Rule)
	}
	return problem, problem.Validate()
}

func fontOf(flags *pflag.FlagSet) string { return flags.Lookup("font").Value.String() }

func setText(flag, font string) (*tone.Source, error) {
	return tone.FromTextIn(strings.ReplaceAll(flag, `\n`, "\n"), font)
}
