// Package option turns the fields of a settings struct into text and back. The
// parameters of a search and the options of a picture are both made of it.
package option

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Codec reads and writes one value in an S.
type Codec[S any] struct {
	// expected completes the words "must be".
	expected string
	format   func(S) string
	parse    func(*S, string) bool
}

// Format returns text that Parse accepts.
func (c Codec[S]) Format(s S) string { return c.format(s) }

// Parse returns why the text will not do, if so, and then leaves s as it was.
func (c Codec[S]) Parse(s *S, text string) (reason string) {
	if c.parse(s, text) {
		return ""
	}
	return fmt.Sprintf("must be %s, not %q", c.expected, text)
}

// Verbatim is a codec for a field, from a parser that reports whether its text is valid.
func Verbatim[S, T any](field func(*S) *T, expected string, format func(T) string, parse func(string) (T, bool)) Codec[S] {
	return Codec[S]{
		expected: expected,
		format:   func(s S) string { return format(*field(&s)) },
		parse: func(s *S, text string) bool {
			value, ok := parse(text)
			if ok {
				*field(s) = value
			}
			return ok
		},
	}
}

// New is Verbatim for a value around which spaces mean nothing.
func New[S, T any](field func(*S) *T, expected string, format func(T) string, parse func(string) (T, bool)) Codec[S] {
	return Verbatim(field, expected, format, func(text string) (T, bool) { return parse(strings.TrimSpace(text)) })
}

// Whole is a whole number in a range.
func Whole[S any, T int | int64](field func(*S) *T, least, most T) Codec[S] {
	return New(field, fmt.Sprintf("a whole number from %d to the limit of %d", least, most),
		func(n T) string { return strconv.FormatInt(int64(n), 10) },
		func(text string) (T, bool) {
			n, err := strconv.ParseInt(text, 10, 64)
			return T(n), err == nil && n >= int64(least) && n <= int64(most)
		})
}

// Decimal is a number in a range; what names its kind, as in "a probability".
func Decimal[S any](field func(*S) *float64, what string, least, most float64) Codec[S] {
	return New(field, fmt.Sprintf("%s from %g to %g", what, least, most),
		func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) },
		func(text string) (float64, bool) {
			x, err := strconv.ParseFloat(text, 64)
			return x, err == nil && x >= least && x <= most
		})
}

// Switch is true or false.
func Switch[S any](field func(*S) *bool) Codec[S] {
	return New(field, "true or false", strconv.FormatBool, func(text string) (bool, bool) {
		on, err := strconv.ParseBool(text)
		return on, err == nil
	})
}

// Named is one of a few values, each known by its name.
func Named[S, T any](field func(*S) *T, choices []T, name func(T) string) Codec[S] {
	return New(field, "one of "+strings.Join(Names(choices, name), ", "), name, func(text string) (value T, ok bool) {
		i := slices.IndexFunc(choices, func(choice T) bool { return strings.EqualFold(name(choice), text) })
		if i < 0 {
			return value, false
		}
		return choices[i], true
	})
}

// Word is one of a few words.
func Word[S any, T ~string](field func(*S) *T, choices []T) Codec[S] {
	return Named(field, choices, Itself[T])
}

// OrBlank also takes a word, or nothing at all, in place of a text.
func (c Codec[S]) OrBlank(word, text string) Codec[S] {
	parse := c.parse
	c.expected = word + " or " + c.expected
	c.parse = func(s *S, given string) bool {
		given = strings.TrimSpace(given)
		if given == "" || given == word {
			given = text
		}
		return parse(s, given)
	}
	return c
}

// OrZero also takes nothing at all, and then calls reset.
func (c Codec[S]) OrZero(reset func(*S)) Codec[S] {
	parse := c.parse
	c.parse = func(s *S, given string) bool {
		if given == "" {
			reset(s)
		}
		return given == "" || parse(s, given)
	}
	return c
}

// Names lists the names of some values.
func Names[T any](values []T, name func(T) string) []string {
	names := make([]string, len(values))
	for i, value := range values {
		names[i] = name(value)
	}
	return names
}

// Itself is the name of a word.
func Itself[T ~string](word T) string { return string(word) }

// Join is strings.Join for any kind of word.
func Join[T ~string](words []T, separator string) string {
	return strings.Join(Names(words, Itself[T]), separator)
}
