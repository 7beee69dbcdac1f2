package exporter

import (
	"maps"
	"slices"
	"strings"

	"stilllife/core/export"
	"stilllife/core/render"
)

// The names of the options that the dialog treats apart.
const purposeOption, photoOption, captionOption, fontOption, paletteOption, pageOption = "for", "photo-colours", "caption", "font", "palette", "page"

// ofOnePicture are the options that go with every purpose, and are not remembered.
var ofOnePicture = []string{photoOption, captionOption, fontOption}

// choices are what the user has changed in the look of each purpose. All else follows the board.
type choices struct {
	purpose render.Purpose
	// texts has keys such as "paper.page", and the bare names of ofOnePicture.
	texts map[string]string
}

// recall takes from the preferences what is valid. Those from before there were purposes have every option under its
// bare name; a page then counts for paper, and any other change for a screen.
func recall(preferences map[string]string) choices {
	c := choices{purpose: render.Purpose(preferences[purposeOption]), texts: map[string]string{}}
	unaimed := c.purpose == ""
	for _, o := range render.Options() {
		for _, purpose := range render.Purposes() {
			text, ok := preferences[keyOf(purpose, o.Name)]
			if unaimed && purpose != render.Cutter && (purpose == render.Paper) == strings.HasPrefix(o.Name, pageOption) {
				text, ok = preferences[o.Name]
				ok = ok && text != o.Get(render.DefaultStyle())
			}
			if ok && o.Set(&render.Style{}, text) == nil {
				c.texts[keyOf(purpose, o.Name)] = text
			}
		}
	}
	if !slices.Contains(render.Purposes(), c.purpose) {
		c.purpose = render.Screen
	}
	return c
}

func keyOf(purpose render.Purpose, option string) string {
	if slices.Contains(ofOnePicture, option) {
		return option
	}
	return string(purpose) + "." + option
}

// set takes a valid text. A palette replaces both colours.
func (c choices) set(option, text string) {
	c.texts[keyOf(c.purpose, option)] = text
	for _, o := range render.Options() {
		if o.Colour && option == paletteOption {
			delete(c.texts, keyOf(c.purpose, o.Name))
		}
	}
}

// forget goes back to the purpose's own look.
func (c choices) forget() {
	maps.DeleteFunc(c.texts, func(key, _ string) bool { return c.ofPurpose(key) })
}

func (c choices) changed() bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(c.texts)), c.ofPurpose)
}

func (c choices) ofPurpose(key string) bool { return strings.HasPrefix(key, string(c.purpose)+".") }

func (c choices) styleOf(subject export.Subject) render.Style {
	named := map[string]string{purposeOption: string(c.purpose)}
	for _, o := range render.Options() {
		if text, ok := c.texts[keyOf(c.purpose, o.Name)]; ok {
			named[o.Name] = text
		}
	}
	// Each text has been checked. If the font has gone since, drawing the caption says so.
	font := named[fontOption]
	delete(named, fontOption)
	style, _ := subject.Style(named)
	style.Font = font
	return style
}

// preferences keeps the bare names of the earlier ones, which an older release still reads.
func (c choices) preferences(earlier map[string]string) map[string]string {
	saved := maps.Clone(c.texts)
	for key, text := range earlier {
		if !strings.Contains(key, ".") {
			saved[key] = text
		}
	}
	maps.DeleteFunc(saved, func(key, _ string) bool { return slices.Contains(ofOnePicture, key) })
	saved[purposeOption] = string(c.purpose)
	return saved
}
