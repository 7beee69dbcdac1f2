package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"stilllife/core/pattern"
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
		p.notef("warning: %s", warning)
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
