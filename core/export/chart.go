package export

import (
	"fmt"
	"path/filepath"
	"strings"

	"stilllife/core/render"
	"stilllife/core/safefile"
)

func figureEncoder(path string) (func(render.Figure) ([]byte, error), error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png":
		return render.Figure.PNG, nil
	case ".svg":
		return render.Figure.SVG, nil
	case ".pdf":
		return render.Figure.PDF, nil
	}
	return nil, fmt.Errorf("a chart is written as .png, .svg or .pdf, not as %s", path)
}

// ChartEncoder picks PNG, SVG or PDF by the extension of a path.
func ChartEncoder(path string) (func(render.Chart) ([]byte, error), error) {
	encode, err := figureEncoder(path)
	if err != nil {
		return nil, err
	}
	return func(c render.Chart) ([]byte, error) { return encode(render.Figure{Chart: c}) }, nil
}

// Chart writes a chart to a file, at the usual size and without a title.
func Chart(path string, c render.Chart) error { return Figure(path, render.Figure{Chart: c}) }

// EncodeFigure returns the content of a PNG, SVG or PDF file, by the extension of its path.
func EncodeFigure(path string, f render.Figure) ([]byte, error) {
	encode, err := figureEncoder(path)
	if err != nil {
		return nil, err
	}
	data, err := encode(f)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	return data, nil
}

// Figure writes a figure to a file.
func Figure(path string, f render.Figure) error {
	data, err := EncodeFigure(path, f)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
