// Package reference gives the tests known optima, random pins, and the outside
// pattern files that may lie beside the checkout in ../shared.
package reference

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

//go:embed testdata/*.tsv
var optima embed.FS

// Path locates an outside file, or skips the test.
func Path(t testing.TB, name string) string {
	t.Helper()
	_, thisFile, _, _ := runtime.Caller(0)
	path := filepath.Join(filepath.Dir(thisFile), "../../../../../shared", name)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("no reference data: %v", err)
	}
	return path
}

// Row maps column names to values.
type Row map[string]string

// Int reads a numeric column, or -1 for a word such as "none".
func (r Row) Int(column string) int {
	n, err := strconv.Atoi(r[column])
	if err != nil {
		return -1
	}
	return n
}

// Optima reads one of the tables in testdata, such as "squares".
func Optima(name string) []Row {
	rows, err := table(optima.ReadFile, "testdata/"+name+".tsv")
	if err != nil {
		panic(err)
	}
	return rows
}

// Table reads an outside table, or skips the test.
func Table(t testing.TB, name string) []Row {
	t.Helper()
	rows, err := table(os.ReadFile, Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// table reads tab-separated values under a header line.
func table(read func(string) ([]byte, error), name string) ([]Row, error) {
	data, err := read(name)
	if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	header := strings.Split(lines[0], "\t")
	var rows []Row
	for _, line := range lines[1:] {
		row := Row{}
		for i, value := range strings.Split(line, "\t") {
			row[header[i]] = value
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("%s has no rows", name)
	}
	return rows, nil
}
