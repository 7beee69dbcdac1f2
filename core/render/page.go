package render

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Page is a sheet of paper, in millimetres. The zero Page is none.
type Page struct {
	// Name is empty for a size given in numbers. A named page turns to suit the picture.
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

const pageForms = "A0 to A8, Letter, Legal, Tabloid, or a size as in 300x400 (millimetres), 50x70cm or 8.5x11in, of 10 to 5080 mm a side"

var (
	measuredPage = regexp.MustCompile(`^([^x]+?)(mm|cm|in|)x(.+?)(mm|cm|in|)$`)
	plainUnits   = strings.NewReplacer(" ", "", "×", "x", "inches", "in", "inch", "in", `"`, "in", "″", "in")
	// Millimetres to a unit.
	unitLengths = map[string]float64{"": 1, "mm": 1, "cm": 10, "in": inch}
)

func parsePage(text string) (Page, bool) {
	for _, p := range append(Pages(), Page{}) {
		if strings.EqualFold(text, p.Name) {
			return p, true
		}
	}
	p, _ := measurePage(text)
	return p, min(p.Width, p.Height) >= shortestPage && max(p.Width, p.Height) <= longestPage
}

// measurePage lets a unit on one side count for both. The page is zero for any other text.
func measurePage(text string) (p Page, unit string) {
	parts := measuredPage.FindStringSubmatch(plainUnits.Replace(strings.ToLower(text)))
	if parts == nil {
		return Page{}, ""
	}
	unit = cmp.Or(parts[4], parts[2])
	side := func(number, own string) float64 {
		length, _ := strconv.ParseFloat(number, 64)
		return math.Round(1000*length*unitLengths[cmp.Or(own, unit)]) / 1000
	}
	return Page{"", side(parts[1], parts[2]), side(parts[3], parts[4])}, unit
}

// pageNote doubts a page that would be a usual poster in another unit, or that is smaller than a matchbox.
func pageNote(text string) string {
	const largestPoster, matchbox = 120, 50
	p, unit := measurePage(text)
	if longer := max(p.Width, p.Height); longer == 0 || longer >= matchbox && (unit != "" || longer > largestPoster) {
		return ""
	}
	return fmt.Sprintf("the page is only %g × %g millimetres; for inches or centimetres, write %[3]sin or %[3]scm", p.Width, p.Height, p)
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
