package core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// A codec turns one field of Settings into text and back.
type codec struct {
	format func(*Settings) string
	parse  func(s *Settings, text string) (problem string)
}

// newCodec builds a codec from a parser that reports whether the text is valid.
func newCodec[T comparable](field func(*Settings) *T, expected string, format func(T) string, parse func(string) (T, bool)) codec {
	return codec{
		format: func(s *Settings) string { return format(*field(s)) },
		parse: func(s *Settings, text string) string {
			value, ok := parse(strings.TrimSpace(text))
			if !ok {
				return fmt.Sprintf("must be %s, not %q", expected, text)
			}
			*field(s) = value
			return ""
		},
	}
}

func whole[T int | int64](field func(*Settings) *T, least, most T) codec {
	return newCodec(field, fmt.Sprintf("a whole number from %d to %d", least, most),
		func(n T) string { return strconv.FormatInt(int64(n), 10) },
		func(text string) (T, bool) {
			n, err := strconv.ParseInt(text, 10, 64)
			return T(n), err == nil && n >= int64(least) && n <= int64(most)
		})
}

func decimal(field func(*Settings) *float64, what string, most float64) codec {
	return newCodec(field, fmt.Sprintf("%s from 0 to %g", what, most),
		func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) },
		func(text string) (float64, bool) {
			x, err := strconv.ParseFloat(text, 64)
			return x, err == nil && x >= 0 && x <= most
		})
}

func word[T ~string](field func(*Settings) *T, choices []T) codec {
	return newCodec(field, "one of "+joined(choices),
		func(value T) string { return string(value) },
		func(text string) (T, bool) { return T(text), slices.Contains(choices, T(text)) })
}

var durationCodec = newCodec(func(s *Settings) *time.Duration { return &s.Time }, "a time such as 10s, 5m or 1h, or none",
	func(d time.Duration) string {
		if d == 0 {
			return "none"
		}
		return strings.NewReplacer("h0m0s", "h", "m0s", "m").Replace(d.String())
	},
	func(text string) (time.Duration, bool) {
		if text == "none" {
			return 0, true
		}
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "s"
		}
		d, err := time.ParseDuration(strings.ReplaceAll(text, " ", ""))
		return d, err == nil && d >= 0
	})

var targetCodec = newCodec(func(s *Settings) *Target { return &s.Target }, "a number of live cells, published or none",
	func(t Target) string { return string(t) },
	func(text string) (Target, bool) {
		live, err := strconv.Atoi(text)
		t := Target(text)
		return t, t == TargetPublished || t == TargetNone || err == nil && live >= 0
	})

var seedCodec = newCodec(func(s *Settings) *uint64 { return &s.Seed }, "a whole number, 0 or more",
	func(seed uint64) string { return strconv.FormatUint(seed, 10) },
	func(text string) (uint64, bool) {
		seed, err := strconv.ParseUint(text, 10, 64)
		return seed, err == nil
	})

var memoryCodec = newCodec(func(s *Settings) *int64 { return &s.Memory }, "an amount such as 512MiB or 4GiB",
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

func joined[T ~string](words []T) string {
	names := make([]string, len(words))
	for i, word := range words {
		names[i] = string(word)
	}
	return strings.Join(names, ", ")
}

func notOneOf[T ~string](value T, choices []T) string {
	return fmt.Sprintf("%q is not one of %s", value, joined(choices))
}
