package study

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

//go:embed report.html
var pageSource string

var page = template.Must(template.New("report").Parse(pageSource))

// A section is the part of the page for one size, or for them all.
type section struct {
	Title, Standing string
	Matrix          [][]string
	Charts          []template.HTML
}

// HTML is one page with the tables and charts inside it.
func (r Report) HTML() ([]byte, error) {
	sections, err := r.sections()
	if err != nil {
		return nil, err
	}
	var settings []string
	for _, p := range core.Parameters() {
		if !r.Plan.varies(p.Name) && slices.ContainsFunc(r.Plan.Methods, p.AppliesTo) {
			settings = append(settings, p.Name+" "+p.Get(r.Plan.Settings))
		}
	}
	for _, c := range r.Plan.Candidates {
		for _, name := range slices.Sorted(maps.Keys(c.Values)) {
			settings = append(settings, name+" "+c.Values[name]+" in “"+c.Name+"”")
		}
	}
	var out bytes.Buffer
	err = page.Execute(&out, struct {
		Report
		Sections            []section
		Settings, TestsNote string
	}{r, sections, strings.Join(settings, ", "), testsNote + " " + matrixNote})
	return out.Bytes(), err
}

func (r Report) sections() ([]section, error) {
	var failure error
	svgOf := func(chart render.Chart) template.HTML {
		svg, err := chart.SVG() // escapes its own text
		failure = cmp.Or(failure, err)
		return template.HTML(svg)
	}
	sections := []section{{Title: "Results", Charts: []template.HTML{svgOf(r.BoxPlot(render.Theme{}))}}}
	for _, size := range r.Plan.Sizes {
		s := section{Title: "At size " + size.String(), Matrix: r.matrix(size)}
		if standing, ok := r.StandingAt(size); ok {
			s.Standing = standing.Words()
		}
		for _, kind := range r.Plan.ChartKinds() {
			// The first chart is the box plot, which for one size is the sweep already, and the matrix stands for the pairs.
			if kind != BoxesChart && kind != PairsChart && (kind != SweepChart || len(r.Plan.Sizes) > 1) {
				s.Charts = append(s.Charts, svgOf(r.Chart(ChartRequest{Kind: kind, Size: size, AgainstWork: r.Plan.Settings.Work > 0}, render.Theme{})))
			}
		}
		sections = append(sections, s)
	}
	return sections, failure
}

// Write saves the report in the form that the extension of path names: HTML, the CSV of the runs, or
// the first of its ChartKinds at the last size as PNG, SVG or PDF. Any other gives a *core.InputError.
func (r Report) Write(path string) error {
	encode := r.HTML
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png", ".svg", ".pdf":
		return export.Chart(path, r.Chart(ChartRequest{}, render.Theme{}))
	case ".csv":
		encode = r.CSV
	case ".html", ".htm":
	default:
		return refusal(path, "a report is written as .html, .csv, .png, .svg or .pdf")
	}
	data, err := encode()
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
