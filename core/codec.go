package core

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/option"
)

// These are the codecs of the parameters that are more than a number or a word.

var durationCodec = option.New(func(s *Settings) *time.Duration { return &s.Time }, "a time such as 10s, 5m or 1h, or none",
	func(d time.Duration) string {
		if d == 0 {
			return "none"
		}
		return strings.NewReplacer("h0m0s", "h", "m0s", "m").Replace(d.String())
	},
	func(text string) (time.Duration, bool) {
		text = strings.ToLower(text)
		if text == "none" {
			return 0, true
		}
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "s"
		}
		d, err := time.ParseDuration(timeUnits.Replace(text))
		return d, err == nil && d >= 0
	})

var timeUnits = strings.NewReplacer(" ", "", "seconds", "s", "second", "s", "secs", "s", "sec", "s",
	"minutes", "m", "minute", "m", "mins", "m", "min", "m", "hours", "h", "hour", "h", "hrs", "h", "hr", "h")

// workUnits are the letters that may follow an amount of work, the largest first.
var workUnits = []struct {
	letter string
	states int64
}{{"T", 1e12}, {"G", 1e9}, {"M", 1e6}, {"k", 1e3}}

var workCodec = option.New(func(s *Settings) *int64 { return &s.Work }, "a whole number of states such as 500000 or 40M, up to 1000T, or none",
	func(work int64) string {
		if work == 0 {
			return "none"
		}
		for _, unit := range workUnits {
			if work%unit.states == 0 {
				return strconv.FormatInt(work/unit.states, 10) + unit.letter
			}
		}
		return strconv.FormatInt(work, 10)
	},
	func(text string) (int64, bool) {
		if strings.EqualFold(text, "none") {
			return 0, true
		}
		for _, unit := range workUnits {
			// A small m is left out, since beside a time limit it would read as minutes.
			if number, ok := strings.CutSuffix(strings.Replace(text, "K", "k", 1), unit.letter); ok {
				text = fmt.Sprintf("%se%.0f", strings.TrimSpace(number), math.Log10(float64(unit.states)))
			}
		}
		work, err := strconv.ParseFloat(text, 64)
		return int64(work), err == nil && work >= 0 && work <= 1e15 && work == math.Floor(work)
	})

var targetCodec = option.New(func(s *Settings) *Target { return &s.Target }, "a number of live cells, published or none",
	func(t Target) string { return string(t) },
	func(text string) (Target, bool) {
		live, err := strconv.Atoi(text)
		t := Target(strings.ToLower(text))
		return t, t == TargetPublished || t == TargetNone || err == nil && live >= 0
	})

var seedCodec = option.New(func(s *Settings) *uint64 { return &s.Seed }, "a whole number, 0 or more",
	func(seed uint64) string { return strconv.FormatUint(seed, 10) },
	func(text string) (uint64, bool) {
		seed, err := strconv.ParseUint(text, 10, 64)
		return seed, err == nil
	})

var memoryCodec = option.New(func(s *Settings) *int64 { return &s.Memory }, "an amount such as 512MiB or 4GiB",
	formatBytes,
	func(text string) (int64, bool) {
		bytes, err := humanize.ParseBytes(text)
		return int64(bytes), err == nil && bytes > 0 && bytes <= humanize.PiByte
	})

// formatBytes is exact, unlike humanize.
func formatBytes(bytes int64) string {
	switch {
	case bytes%humanize.GiByte == 0:
		return fmt.Sprintf("%dGiB", bytes/humanize.GiByte)
	case bytes%humanize.MiByte == 0:
		return fmt.Sprintf("%dMiB", bytes/humanize.MiByte)
	case bytes%humanize.MByte == 0:
		return fmt.Sprintf("%dMB", bytes/humanize.MByte)
	}
	return fmt.Sprintf("%dB", bytes)
}

func notOneOf[T ~string](value T, choices []T) string {
	return fmt.Sprintf("%q is not one of %s", value, option.Join(choices, ", "))
}
