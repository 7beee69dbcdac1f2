package study

import (
	"bytes"
	_ "embed"
	"html/template"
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

type figure struct {
	Title string
	SVG   template.HTML
}

// HTML is one page with the tables and charts inside it.
func (r Report) HTML() ([]byte, error) {
	var figures []figure
	add := func(title string, chart render.Chart) error {
		svg, err := chart.SVG() // escapes its own text
		figures = append(figures, figure{title, template.HTML(svg)})
		return err
	}
	if err := add("Results by size", r.BoxPlot(render.Theme{})); err != nil {
		return nil, err
	}
	for _, size := range r.Plan.Sizes {
		if err := add("Convergence at size "+size.String(), r.Convergence(size, render.Theme{})); err != nil {
			return nil, err
		}
	}
	var settings []string
	for _, p := range core.Parameters() {
		if p.Name != r.Plan.Vary && slices.ContainsFunc(r.Plan.Methods, p.AppliesTo) {
			settings = append(settings, p.Name+" "+p.Get(r.Plan.Settings))
		}
	}
	var out bytes.Buffer
	err := page.Execute(&out, struct {
		Report
		Figures        []figure
		Settings, Note string
	}{r, figures, strings.Join(settings, ", "), TestNote})
	return out.Bytes(), err
}

// Write saves the report in the form that the extension of path names: HTML,
// CSV, or the box plot as PNG or SVG. Any other gives a *core.InputError.
func (r Report) Write(path string) error {
	encode := r.HTML
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png", ".svg":
		return export.Chart(path, r.BoxPlot(render.Theme{}))
	case ".csv":
		encode = r.CSV
	case ".html", ".htm":
	default:
		return refusal(path, "a report is written as .html, .csv, .png or .svg")
	}
	data, err := encode()
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
