package study

import (
	"fmt"
	"strings"

	"stilllife/core"
)

// Size is the size of a board.
type Size struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

func (s Size) String() string { return core.Problem{Width: s.Width, Height: s.Height}.Size() }

// ParseSizes reads a list such as "12-16,20,30x20".
func ParseSizes(text string) ([]Size, error) {
	var sizes []Size
	for _, item := range SplitList(text) {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange || from == "" {
			from, to = item, item
		}
		width, height, err := core.ParseSize(from)
		if err != nil {
			return nil, err
		}
		lastWidth, lastHeight, err := core.ParseSize(to)
		if err != nil {
			return nil, err
		}
		if isRange && (width != height || lastWidth != lastHeight || lastWidth < width) {
			return nil, refusal("sizes", fmt.Sprintf("a range goes up from one square to another, as in 12-20, not %q", item))
		}
		for i := range lastWidth - width + 1 {
			sizes = append(sizes, Size{width + i, height + i})
		}
	}
	return sizes, nil
}

// FormatSizes is the inverse of ParseSizes.
func FormatSizes(sizes []Size) string {
	var items []string
	for i := 0; i < len(sizes); i++ {
		first, item := i, sizes[i].String()
		for i+1 < len(sizes) && sizes[i].Width == sizes[i].Height && sizes[i+1] == (Size{sizes[i].Width + 1, sizes[i].Width + 1}) {
			i++
		}
		if i > first {
			item += "-" + sizes[i].String()
		}
		items = append(items, item)
	}
	return strings.Join(items, ",")
}

// SplitList returns the items between commas, without spaces or empty ones.
func SplitList(text string) []string {
	var items []string
	for item := range strings.SplitSeq(text, ",") {
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}
