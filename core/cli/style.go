package cli

import (
	"slices"

	"github.com/spf13/pflag"

	"stilllife/core/export"
	"stilllife/core/render"
)

func addStyleFlags(flags *pflag.FlagSet) {
	options := render.Options()
	purpose := slices.IndexFunc(options, func(o render.Option) bool { return o.Name == "for" })
	for _, o := range slices.Concat(options[purpose:purpose+1], options[:purpose], options[purpose+1:]) {
		flag := optionFlag{name: o.Name, help: o.Help, choices: o.Choices, isSwitch: o.Switch}
		if !o.Colour && o.Zero == "" {
			flag.value = o.Get(render.DefaultStyle())
		}
		flag.addTo(flags)
	}
	group(flags, "How an exported picture looks")
}

// styleOf also notes the flags that may not do what was meant.
func (p Program) styleOf(flags *pflag.FlagSet, subject export.Subject) (render.Style, error) {
	choices := map[string]string{}
	for _, o := range render.Options() {
		if flag := flags.Lookup(o.Name); flag.Changed {
			choices[o.Name] = flag.Value.String()
		}
	}
	style, err := subject.Style(choices)
	if err != nil {
		return style, badInput(err)
	}
	for _, o := range render.Options() {
		text, given := choices[o.Name]
		if note := o.Note(text); note != "" {
			p.notef("note: %s", note)
		}
		if given && style.Purpose == render.Cutter && o.Name != "font" && o.Get(style) != o.Get(style.ForCutting()) {
			p.notef("note: --%s %s does not go with a cutter, and is left out", o.Name, text)
		}
	}
	return style, nil
}

// noteCut says what a cutter will make of a file that has been written for one.
func (p Program) noteCut(subject export.Subject, style render.Style, format export.Format) {
	if style.Purpose != render.Cutter || !format.Picture {
		return
	}
	cut, err := subject.Picture(style).Cut()
	if err != nil {
		return // Writing the file has reported it.
	}
	p.notef("the cut gives %s", cut)
	if cut.Pieces > 1 && !subject.Shaded() {
		p.notef("note: solve --connected asks for one piece")
	}
}
