package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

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

// readUnder lets a flag overrule the file.
func (p Program) readUnder(ruleFlag, argument string) (pattern.Pattern, error) {
	read, err := p.readPattern(argument, pattern.Read)
	if err != nil || ruleFlag == "" {
		return read, err
	}
	warned := len(read.Warnings)
	read, err = read.Under(ruleFlag)
	for _, warning := range read.Warnings[warned:] {
		p.warn(warning)
	}
	return read, badInput(err)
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
