package render

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"
)

// Page is a sheet of paper, in millimetres. The zero Page is none.
type Page struct {
	// Name is empty for a size given in millimetres. A named page turns to suit the picture.
	Name          string
	Width, Height float64
}

// Pages lists those with a name.
func Pages() []Page {
	return []Page{
		{"A0", 841, 1189}, {"A1", 594, 841}, {"A2", 420, 594}, {"A3", 297, 420}, DefaultPage(), {"A5", 148, 210},
		{"A6", 105, 148}, {"A7", 74, 105}, {"A8", 52, 74}, {"Letter", 215.9, 279.4}, {"Legal", 215.9, 355.6}, {"Tabloid", 279.4, 431.8},
	}
}

// DefaultPage is A4.
func DefaultPage() Page { return Page{"A4", 210, 297} }

const (
	// No PDF has a side over longestPage.
	shortestPage, longestPage = 10, 5080
	inch                      = 25.4
	// printDots to an inch look sharp from a hand's length.
	printDots = 300
)

func (p Page) String() string {
	if p.Name != "" || p == (Page{}) {
		return p.Name
	}
	return fmt.Sprintf("%gx%g", p.Width, p.Height)
}

func parsePage(text string) (Page, bool) {
	for _, p := range append(Pages(), Page{}) {
		if strings.EqualFold(text, p.Name) {
			return p, true
		}
	}
	w, h, _ := strings.Cut(strings.NewReplacer("mm", "", " ", "", "×", "x").Replace(strings.ToLower(text)), "x")
	width, errW := strconv.ParseFloat(w, 64)
	height, errH := strconv.ParseFloat(h, 64)
	return Page{"", width, height}, errW == nil && errH == nil && min(width, height) >= shortestPage && max(width, height) <= longestPage
}

// fit turns a named page to suit a size, and returns the millimetres that one unit of that may take within a margin.
func (p Page) fit(size image.Point, margin float64) (turned Page, length float64, err error) {
	if p.Name != "" && size.X > size.Y {
		p.Width, p.Height = p.Height, p.Width
	}
	length = math.Min((p.Width-2*margin)/float64(size.X), (p.Height-2*margin)/float64(size.Y))
	if length <= 0 {
		err = fmt.Errorf("a margin of %g mm leaves no room on the page %s", margin, p)
	}
	return p, length, err
}
