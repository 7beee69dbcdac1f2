package cli_test

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

type repeated struct {
	Version, Live, Violations, States int
	Settings                          map[string]string
	Inside                            life.Board
}

// readTable returns the rows of a CSV file, by their headings.
func readTable(t *testing.T, path string) (rows []map[string]string) {
	t.Helper()
	data, _ := os.ReadFile(path)
	lines, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || len(lines) < 2 {
		t.Fatalf("%s has %q: %v", path, lines, err)
	}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, heading := range lines[0] {
			row[heading] = line[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func TestRepeatedFlagsAllCountAndEachRowRepeatsItsRun(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "study --sizes 7 --sizes 8 --methods ma --methods ea --vary population=4,8 --vary tenure=1 --vary tenure=2 --runs 1 --work 30k --out grid")
	succeed(t, "", "study --sizes 14 --methods tabu,auto --runs 1 --time 5ms --target none --out timed")
	succeed(t, "", "report grid -o grid.csv -o heat.svg --trace trace.csv --table table.csv")
	succeed(t, "", "report timed -o timed.csv")
	grid, last := readTable(t, "grid.csv"), map[string]string{}
	for _, row := range readTable(t, "trace.csv") {
		last[row["run"]] = row["live"] + "/" + row["violations"]
	}
	for _, row := range grid {
		if last[row["run"]] != row["live"]+"/"+row["violations"] || len(row["seed"]) > 15 || (row["live"] == "") != (row["status"] == "unstable") {
			t.Errorf("the trace ends at %s for %v", last[row["run"]], row)
		}
	}
	for _, row := range append(grid, readTable(t, "timed.csv")...) {
		again := decode[repeated](t, succeed(t, "", strings.TrimPrefix(row["command"], "stilllife ")+" --json"))
		if strconv.Itoa(again.Violations) != row["violations"] || row["live"] != "" && strconv.Itoa(again.Live) != row["live"] {
			t.Errorf("%s gives %d cells, not %s", row["command"], again.Live, row["live"])
		}
	}
	heat, _ := os.ReadFile("heat.svg")
	if len(grid) != 12 || len(readTable(t, "table.csv")) != 12 || !bytes.Contains(heat, []byte("Tabu tenure; cells: mean live cells")) {
		t.Errorf("there are %d runs, and the chart is %.200s", len(grid), heat)
	}
}

func TestIterationsOfDifferentMethodsAreNoEqualBudget(t *testing.T) {
	text := succeed(t, "", "study --sizes 10 --methods ea,ma --runs 6 --iterations 150 --out "+t.TempDir())
	if !strings.Contains(text, "no clear winner") || !strings.Contains(text, "The budgets differ: an iteration of ma takes") || strings.Contains(text, "does better") {
		t.Error(text)
	}
}

func TestEveryChartPrintsAtItsWidth(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "study --sizes 8 --methods ma,tabu --vary population=10,25,50 --runs 3 --work 30k --out s")
	for kind, words := range map[string][]string{
		"sweep": {">25<", ">Population<", "Tabu search, median"}, "convergence": {"Work in states", "quartiles"},
		"target --target 30": {"reached 30 live cells"}, "pairs": {"A12"},
	} {
		succeed(t, "", "report s --chart c.svg --chart c.pdf --chart c.png --chart-width 85mm --chart-title a<b --x-axis linear --chart-kind "+kind)
		svg, _ := os.ReadFile("c.svg")
		for _, word := range append(words, `width="85mm"`, "a&lt;b") {
			if !bytes.Contains(svg, []byte(word)) {
				t.Errorf("the chart of %s lacks %q", kind, word)
			}
		}
		if pdf, _ := os.ReadFile("c.pdf"); !bytes.Contains(pdf, []byte("/MediaBox [0 0 240.94 ")) {
			t.Errorf("the PDF of %s is not 85 mm wide", kind)
		}
	}
	for flags, want := range map[string]string{
		"--chart c.svg --chart-kind heat": "sweep, convergence, target, pairs", "--chart c.pdf --chart-width 2mm": "chart-width", "--trace t.txt": ".csv",
		"--chart c.pdf --chart-title 生": "an SVG takes any script", "--chart c.svg --target many": "target", "--chart c.svg --x-axis round": "linear, log",
	} {
		if o := runIn(t.Context(), "", "report s "+flags); o.code != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: got %+v", flags, o)
		}
	}
}

func TestFilesWithALimitOfWorkOpenWithIt(t *testing.T) {
	for _, path := range []string{"../export/testdata/picture-v5.png", "../export/testdata/picture-v5.svg", "../export/testdata/picture-v5.gif", "../workspace/testdata/v6.stilllife"} {
		if p, err := pattern.ReadFile(path); err != nil || p.Run == nil || p.Run.Settings.Work != 50_000 || p.Run.Result.Ending != "work" {
			t.Errorf("%s: %v", path, err)
		}
	}
	if got := decode[repeated](t, succeed(t, "", "solve --size 9 --method ma --work 50k --json")); got.Version != 5 || got.States > 50_000 || got.Settings["time"] != "none" {
		t.Errorf("got %+v", got)
	}
}

func TestAProblemComesWholeFromAWorkspace(t *testing.T) {
	path := filepath.Join("..", "workspace", "testdata", "v5"+workspace.Extension)
	w, _, _ := workspace.Open(path)
	if got := decode[repeated](t, succeed(t, "", "solve --json --work 1M --problem "+path)); !got.Inside.Equal(w.Problem.Inside()) || got.Inside.IsZero() {
		t.Errorf("got %+v", got)
	}
	if o := runIn(t.Context(), "", "solve --size 9 --problem "+path); o.code != 2 || !strings.Contains(o.stderr, "leave out --size") {
		t.Errorf("got %+v", o)
	}
}
