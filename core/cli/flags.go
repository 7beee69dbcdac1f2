package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/internal/option"
)

// addParameterFlags adds a flag for each parameter. Its help shows the defaults
// of the methods, unless there is a note for it.
func addParameterFlags(flags *pflag.FlagSet, methods []core.Method, notes map[string]string) {
	add := func(heading string, wanted func(core.Parameter) bool) {
		for _, p := range slices.DeleteFunc(core.Parameters(), func(p core.Parameter) bool { return !wanted(p) }) {
			note := cmp.Or(notes[p.Name], defaultsOf(p, methods))
			if !p.Limit && !p.AppliesTo(core.Auto) {
				note += "; for " + option.Join(slices.DeleteFunc(core.Methods(), func(m core.Method) bool { return !p.AppliesTo(m) }), ", ")
			}
			flags.String(p.Name, "", fmt.Sprintf("%s (%s)", strings.TrimSuffix(p.Help, "."), note))
			offer(flags, p.Name, p.Choices)
		}
		group(flags, heading)
	}
	add("The search and its limits", func(p core.Parameter) bool { return p.Limit })
	add("Tuning auto and exact", func(p core.Parameter) bool { return !p.Limit && p.AppliesTo(core.Auto) })
	flags.Bool("paper", false, "Start from the paper's settings instead of the defaults")
	add("Tuning the paper's methods", func(p core.Parameter) bool { return !p.Limit && !p.AppliesTo(core.Auto) })
}

// defaultsOf gives the last method's default, and those that differ from it.
func defaultsOf(p core.Parameter, methods []core.Method) string {
	usual := p.Get(core.Defaults(methods[len(methods)-1]))
	text := "default " + usual
	for _, m := range methods {
		if value := p.Get(core.Defaults(m)); value != usual {
			text += fmt.Sprintf(", %s for %s", value, m)
		}
	}
	return text
}

// applyParameterFlags sets what was given, and says what none of the methods will use.
func (p Program) applyParameterFlags(flags *pflag.FlagSet, s *core.Settings, methods ...core.Method) error {
	if paper, _ := flags.GetBool("paper"); paper {
		*s = core.PaperSettings(*s)
	}
	for _, parameter := range core.Parameters() {
		flag := flags.Lookup(parameter.Name)
		if !flag.Changed {
			continue
		}
		if err := parameter.Set(s, flag.Value.String()); err != nil {
			return err
		}
		if !slices.ContainsFunc(methods, parameter.AppliesTo) && parameter.Name != "threads" && slices.Contains(core.Methods(), methods[0]) {
			p.notef("note: %s does not use --%s", option.Join(methods, " or "), parameter.Name)
		}
	}
	// A run that is to repeat exactly must not be cut short by a default.
	if (s.Iterations > 0 || s.Work > 0) && !flags.Changed("time") {
		s.Time = 0
	}
	return nil
}

// An optionFlag is an option of a picture or of its tone, as a flag shows it.
type optionFlag struct {
	name, help, value string
	choices           []string
	isSwitch          bool
}

func (o optionFlag) addTo(flags *pflag.FlagSet) {
	help := strings.TrimSuffix(o.help, ".")
	if o.choices != nil {
		help += ": " + strings.Join(o.choices, ", ")
	}
	if o.isSwitch {
		flags.Bool(o.name, o.value == "true", help)
	} else {
		flags.String(o.name, o.value, help)
		offer(flags, o.name, o.choices)
	}
}
