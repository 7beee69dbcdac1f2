package export

import (
	"fmt"
	"path/filepath"
	"strings"

	"stilllife/core/render"
	"stilllife/core/safefile"
)

// ChartEncoder picks PNG or SVG by the extension of a path.
func ChartEncoder(path string) (func(render.Chart) ([]byte, error), error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png":
		return render.Chart.PNG, nil
	case ".svg":
		return render.Chart.SVG, nil
	}
	return nil, fmt.Errorf("a chart is written as .png or .svg, not as %s", path)
}

// Chart writes a chart to a file.
func Chart(path string, c render.Chart) error {
	encode, err := ChartEncoder(path)
	if err != nil {
		return err
	}
	data, err := encode(c)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
