package cli

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/pattern"
	"stilllife/core/tone"
)

var apgcodeArgument = regexp.MustCompile(`(^|^https?://.*/)x[spq]\d+_[0-9a-z]+(/[\w-]+/?)?$`)

// readPattern takes a path, - for the standard input, or an apgcode; and passes the warnings on.
func (p Program) readPattern(argument string, read func(io.Reader) (pattern.Pattern, error)) (pattern.Pattern, error) {
	from := p.Stdin
	if argument != "-" {
		switch file, err := os.Open(argument); {
		case err == nil:
			defer file.Close()
			from = file
		case apgcodeArgument.MatchString(argument):
			from = strings.NewReader(argument)
		default:
			return pattern.Pattern{}, badInput(err)
		}
	}
	content, err := read(from)
	for _, warning := range content.Warnings {
		p.warn(warning)
	}
	if _, bad := errors.AsType[*pattern.SyntaxError](err); bad && argument != "-" {
		err = fmt.Errorf("%s: %w", argument, err)
	}
	return content, badInput(err)
}

const forceHelp = "Let an output replace an input"

// spareInputs refuses an output that is one of the inputs, under any name.
func spareInputs(outputs []string, inputs ...string) error {
	for _, output := range outputs {
		for _, input := range inputs {
			written, errOut := os.Stat(output)
			read, errIn := os.Stat(input)
			if errOut == nil && errIn == nil && os.SameFile(written, read) {
				return badInput(fmt.Errorf("%s is an input too; give another name, or --force to replace it", output))
			}
		}
	}
	return nil
}

// readingFlags say what a file may not.
type readingFlags struct{ rule, size string }

func (f *readingFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.rule, "rule", "", ruleHelp+" (default: the file's)")
	flags.StringVar(&f.size, "size", "", "For a SAT solver's model, the size of the claim that it answers")
}

// readAs lets the flag for a rule overrule the file.
func (p Program) readAs(f readingFlags, argument string) (read pattern.Pattern, err error) {
	var size image.Point
	if f.size != "" {
		if size.X, size.Y, err = core.ParseSize(f.size); err != nil {
			return read, err
		}
	}
	if read, err = p.readPattern(argument, readerFor(size)); err != nil {
		return read, err
	}
	if f.size != "" && read.Format != pattern.Model {
		p.notef("note: --size is only for a SAT solver's model, and this is %s", read.Format)
	}
	if f.rule == "" {
		return read, nil
	}
	warned := len(read.Warnings)
	read, err = read.Under(f.rule)
	for _, warning := range read.Warnings[warned:] {
		p.warn(warning)
	}
	return read, badInput(err)
}

// readerFor takes a SAT solver's model to be of some size, unless that is zero.
func readerFor(size image.Point) func(io.Reader) (pattern.Pattern, error) {
	return func(r io.Reader) (pattern.Pattern, error) { return pattern.ReadSized(r, size) }
}

// warn is silent if there is no warning.
func (p Program) warn(warning string) {
	if warning != "" {
		p.notef("warning: %s", warning)
	}
}

// readPhoto takes a path, or - for the standard input.
func (p Program) readPhoto(argument string) (*tone.Source, error) {
	if argument != "-" {
		return tone.ReadFile(argument)
	}
	data, err := io.ReadAll(p.Stdin)
	if err != nil {
		return nil, err
	}
	return tone.Read(bytes.NewReader(data))
}
