package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stilllife/core"
	"stilllife/core/render"
)

// heatMap has a column for each value of the first varied parameter, and a row for each method and value of the second.
// A method that uses only one of the two, or neither, has the same result in each of the cells that differ only in the other.
func (r Report) heatMap(size Size) render.Grid {
	across, down := r.Plan.Axes()[0], r.Plan.Axes()[1]
	label := func(a Axis) string {
		p, _ := core.ParameterNamed(a.Name)
		return p.Label
	}
	groups := r.groupsAt(size)
	standing, _ := r.StandingAt(size)
	grid := render.Grid{
		Title:        fmt.Sprintf("%s; cells: mean %s", label(down), strings.ToLower(outcomeName(r.Plan.problem(size).Goal))),
		ColumnsTitle: label(across) + "   (framed: the best, or level with it)", Columns: across.Values,
	}
	if slices.ContainsFunc(groups, func(g Group) bool { return g.Unstable > 0 }) {
		grid.Title += " (×: unstable runs)"
	}
	shades := shadesOf(groups)
	for _, method := range r.Plan.Methods {
		for _, value := range slices.Backward(down.Values) {
			row := make([]render.GridCell, len(across.Values))
			for column := range row {
				if i := slices.IndexFunc(groups, func(g Group) bool {
					return g.Method == method && g.takes(down.Name, value) && g.takes(across.Name, across.Values[column])
				}); i >= 0 {
					row[column] = render.GridCell{Lines: groups[i].cellLines(), Shade: shades[i], Framed: slices.Contains(standing.Level, groups[i].Label)}
				}
			}
			if len(r.Plan.Methods) > 1 {
				value = core.PlainWords.Method(method) + ", " + value
			}
			grid.Rows, grid.Cells = append(grid.Rows, value), append(grid.Cells, row)
		}
	}
	return grid
}

// takes reports whether a group has a value of a parameter, or does not use that parameter.
func (g Group) takes(parameter, value string) bool {
	return cmp.Or(g.Values[parameter], value) == value
}

func (g Group) cellLines() []string {
	lines := []string{orDash("%.1f", summarise(g.outcomes(), mean))}
	if g.Unstable > 0 {
		lines = append(lines, "× "+percent(g.UnstableShare))
	}
	return lines
}

// shadesOf gives the best mean the strongest shade. A group is paler by its share of unstable runs, since those rank last.
func shadesOf(groups []Group) []float64 {
	means, least, most := make([]float64, len(groups)), math.Inf(1), math.Inf(-1)
	for i, g := range groups {
		if stable := g.scores()[:g.Runs-g.Unstable]; len(stable) > 0 {
			means[i] = mean(stable)
			least, most = min(least, means[i]), max(most, means[i])
		}
	}
	shades := make([]float64, len(groups))
	for i, g := range groups {
		if g.Unstable < g.Runs {
			shades[i] = (1 - g.UnstableShare) * (0.1 + 0.9*(means[i]-least)/max(most-least, 1e-9))
		}
	}
	return shades
}

// pairs is the matrix as a chart.
func (r Report) pairs(size Size) render.Grid {
	grid := render.Grid{Title: "A12: the chance that the row beats the column", ColumnsTitle: "Framed: differs by the corrected test"}
	groups := r.groupsAt(size)
	for i, a := range groups {
		row := make([]render.GridCell, len(groups))
		for j, b := range groups {
			if i != j {
				t := r.testOf(a, b)
				row[j] = render.GridCell{Lines: []string{fmt.Sprintf("%.2f", t.A12), t.shortP()}, Shade: 2*t.A12 - 1, Framed: t.Better != ""}
			}
		}
		name := fmt.Sprintf("%s: %d", r.Plan.variantOf(a).plainLabel(len(r.Plan.Methods) > 1), i+1)
		grid.Rows, grid.Columns, grid.Cells = append(grid.Rows, name), append(grid.Columns, strconv.Itoa(i+1)), append(grid.Cells, row)
	}
	return grid
}

func (t Test) shortP() string {
	if t.PHolm < 0.001 {
		return "p < 0.001"
	}
	return fmt.Sprintf("p = %.3f", t.PHolm)
}
