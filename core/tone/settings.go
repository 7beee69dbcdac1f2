package tone

import (
	"errors"

	"stilllife/core/internal/option"
)

// Settings say how a source becomes a map. Start from Defaults; Options describes each field.
type Settings struct {
	Zoom, X, Y float64
	Levels     Levels
	Brightness float64
	Contrast   float64
	Sharpen    float64
	Invert     bool
	Density    float64
}

// Levels says whether the greys are prepared for the few tones that a still life has.
type Levels string

// AutoLevels spreads the greys over the whole range, and brings out detail.
const (
	AutoLevels Levels = "auto"
	NoLevels   Levels = "none"
)

const mostZoom = 8

// Defaults suit an ordinary photograph.
func Defaults() Settings { return Settings{Zoom: 1, X: 0.5, Y: 0.5, Levels: AutoLevels, Density: 0.45} }

// Option describes one field of Settings. The flags and the form both come from these descriptions.
type Option struct {
	Name, Label, Help string
	Choices           []string // if it is one of a few words
	Switch            bool     // it is true or false
	Min, Max          float64  // if it is a number

	codec option.Codec[Settings]
}

// Get returns the option's value as text that Set accepts.
func (o Option) Get(s Settings) string { return o.codec.Format(s) }

// Set parses text into s. On an error, s is unchanged.
func (o Option) Set(s *Settings, text string) error {
	if reason := o.codec.Parse(s, text); reason != "" {
		return errors.New(o.Name + ": " + reason)
	}
	return nil
}

// Options lists them in the order in which they take effect.
func Options() []Option {
	levels := []Levels{AutoLevels, NoLevels}
	return []Option{
		number("zoom", "Crop: zoom", "How far to crop in.", 1, mostZoom, func(s *Settings) *float64 { return &s.Zoom }),
		number("crop-x", "Crop: across", "Where to crop, from the left at 0 to the right at 1.", 0, 1, func(s *Settings) *float64 { return &s.X }),
		number("crop-y", "Crop: down", "Where to crop, from the top at 0 to the bottom at 1.", 0, 1, func(s *Settings) *float64 { return &s.Y }),
		{
			Name: "levels", Label: "Enhance", Help: "Whether to spread the greys and bring out detail.",
			Choices: option.Names(levels, option.Itself), codec: option.Word(func(s *Settings) *Levels { return &s.Levels }, levels),
		},
		number("sharpen", "Sharpen", "How much to strengthen edges.", 0, 3, func(s *Settings) *float64 { return &s.Sharpen }),
		number("brightness", "Brightness", "Darker below 0, lighter above.", -1, 1, func(s *Settings) *float64 { return &s.Brightness }),
		number("contrast", "Contrast", "Flatter below 0, harder above.", -1, 1, func(s *Settings) *float64 { return &s.Contrast }),
		{Name: "invert", Label: "Invert", Help: "Make the negative.", Switch: true, codec: option.Switch(func(s *Settings) *bool { return &s.Invert })},
		number("density", "Density of black", "The share of live cells in black; its default and its limit follow the rule.", 0.01, 1, func(s *Settings) *float64 { return &s.Density }),
	}
}

func number(name, label, help string, least, most float64, field func(*Settings) *float64) Option {
	return Option{Name: name, Label: label, Help: help, Min: least, Max: most, codec: option.Decimal(field, "a number", least, most)}
}

// Validate names the first field that is out of its range.
func (s Settings) Validate() error {
	for _, o := range Options() {
		if err := o.Set(&Settings{}, o.Get(s)); err != nil {
			return err
		}
	}
	return nil
}
