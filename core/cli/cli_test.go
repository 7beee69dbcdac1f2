package cli_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"stilllife/core/cli"
	"stilllife/core/internal/testkit/verify"
)

type outcome struct {
	code           int
	stdout, stderr string
}

func runIn(ctx context.Context, stdin, line string) outcome {
	var stdout, stderr bytes.Buffer
	program := cli.Program{Stdin: strings.NewReader(stdin), Stdout: &stdout, Stderr: &stderr, Window: func(_ context.Context, path string) error {
		return fmt.Errorf("window on %q", path)
	}}
	code := program.Run(ctx, strings.Fields(line))
	return outcome{code, stdout.String(), stderr.String()}
}

// answer holds the fields of solve and of check.
type answer struct {
	Status                          string
	Live, Width, Height, Population int
	Bound                           *int
	Still                           bool
	Rows                            []string
	Settings                        map[string]string
}

func succeed(t *testing.T, stdin, line string) string {
	t.Helper()
	o := runIn(t.Context(), stdin, line)
	if o.code != 0 {
		t.Fatalf("%s: exit %d: %s", line, o.code, o.stderr)
	}
	return o.stdout
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func ask(t *testing.T, line string) answer {
	t.Helper()
	return decode[answer](t, succeed(t, "", line+" --json"))
}

func write(t *testing.T, name, content string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestEveryExportedFileReadsBackAsTheBoard(t *testing.T) {
	t.Chdir(t.TempDir())
	files := []string{"a.png", "a.svg", "a.gif", "a.rle", "a.cells", "a.apg", "a.pins"}
	solved := ask(t, "solve --size 13x9 --shape rounded --caption <b>&amp; --chart c.svg -o a.json -o "+strings.Join(files, " -o "))
	if solved.Status != "optimal" || solved.Width != 13 || *solved.Bound != solved.Live || verify.Still(solved.Rows) != nil {
		t.Fatalf("got %+v", solved)
	}
	for _, file := range files {
		if checked := ask(t, "check "+file); !checked.Still || checked.Population != solved.Live {
			t.Errorf("%s: got %+v", file, checked)
		}
	}
	succeed(t, "", "convert a.png b.cells")
	if text, _ := os.ReadFile("b.cells"); !strings.HasSuffix(string(text), strings.Join(solved.Rows, "\n")+"\n") {
		t.Errorf("converted to\n%s", text)
	}
	if piped := succeed(t, succeed(t, "", "solve --size 5"), "check -"); piped != "plaintext, population 16, 5x5: a still life\n4 islands, a pseudo still life\n" {
		t.Errorf("piped into check: %s", piped)
	}
}

func TestGollyFindsOurRLEUnchangedAfterAGeneration(t *testing.T) {
	if _, err := exec.LookPath("bgolly"); err != nil {
		t.Skip("bgolly is not installed; make test installs it")
	}
	t.Chdir(t.TempDir())
	after := func(file string, generations int) string {
		if out, err := exec.Command("bgolly", "-q", "-q", "-m", fmt.Sprint(generations), "-o", "out.rle", file).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		return succeed(t, "", "convert out.rle -")
	}
	solved := ask(t, "solve --size 45x30 --iterations 8 --threads 1 --seed 1 -o still.rle")
	if after("still.rle", 1) != after("still.rle", 0) || ask(t, "check out.rle").Population != solved.Live || solved.Live < 600 {
		t.Errorf("Golly changes or misreads the board of %d cells", solved.Live)
	}
	succeed(t, "4o$o2bo$b2o!", "convert - leaky.rle")
	if after("leaky.rle", 1) == after("leaky.rle", 0) {
		t.Error("Golly misses births outside the board")
	}
}

func TestTheSettingsInTheJSONRepeatTheRun(t *testing.T) {
	first := ask(t, "solve --size 14 --method mabe --threads 1 --iterations 150 --parents 3")
	line := "solve --size 14 --method mabe"
	for name, value := range first.Settings {
		line += fmt.Sprintf(" --%s=%s", name, value)
	}
	if second := ask(t, line); !reflect.DeepEqual(first, second) {
		t.Errorf("%s gave\n%+v, not\n%+v", line, second, first)
	}
}

func TestPinsAndPatternsShapeTheProblem(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "pins", "????\r\n?O.?\r\n????\r\n")
	write(t, "fixed", "OO.\nOO.\n")
	write(t, "crowded", "OOO\nOOO\n")
	write(t, "pair.rle", "2o!")
	for line, want := range map[string]string{
		"--pins pins --goal min":                "optimal 4 4x3",
		"--pins fixed":                          "optimal 4 3x2",
		"--pins crowded -o none.png":            "infeasible 0 3x2",
		"--around pair.rle --size 6 --goal min": "optimal 4 6x6",
	} {
		a := ask(t, "solve "+line)
		if got := fmt.Sprintf("%s %d %dx%d", a.Status, a.Live, a.Width, a.Height); got != want || a.Rows == nil {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestAnInterruptedSearchStillReportsAndWrites(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	o := runIn(ctx, "", "solve --size 38 --method exact --json -o best.rle")
	if a := decode[answer](t, o.stdout); o.code != 0 || a.Status != "stable" || ask(t, "check best.rle").Population != a.Live {
		t.Errorf("got %+v", o)
	}
}

func TestBadInputExitsWith2AndNamesTheCause(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "high.rle", "x = 1, y = 1, rule = B03/S23\no!")
	write(t, "wide.rle", "9o!")
	// With no limit, this search would never return if it started.
	const endless = "solve --size 60 --method ea --time none "
	for line, want := range map[string]string{
		"solve --size 0":                                        `not "0"`,
		"solve --size -3":                                       `not "-3"`,
		"solve --size abc":                                      `not "abc"`,
		"solve --size 1e9":                                      "from 1 to 500",
		"solve --crossover 2":                                   "probability",
		"solve --size 16 --method be":                           "use exact",
		"solve --method ma --symmetry mirror":                   "the method ma does not support the symmetry mirror",
		"solve --around wide.rle --size 5":                      "does not fit",
		"solve --pins wide.rle":                                 "not a grid",
		"solve --colour red":                                    "unknown flag",
		endless + "-o no/such/a.png":                            "cannot write no/such/a.png",
		endless + "-o a.jpg":                                    "end it in one of",
		endless + "--chart a.rle":                               ".png, .svg or .pdf",
		endless + "-o a.png --cell-size 500":                    "limit is 10000",
		endless + "-o a.png --live-colour zz":                   "must be a colour",
		"check high.rle":                                        "high.rle: line 1",
		"check missing.rle":                                     "missing.rle",
		"convert wide.rle":                                      "accepts 2",
		"slove":                                                 "did you mean solve",
		"report .":                                              "holds no study",
		"study --sizes 9-8 --methods ma":                        "a range goes up",
		"study --sizes 9 --methods ma --out s --shard 0/2":      "I from 1",
		"study --sizes 9 --methods ma --out s --vary parents=2": "none of these methods uses parents",
	} {
		if o := runIn(t.Context(), "", line); o.code != 2 || !strings.Contains(o.stderr, want) || o.stdout != "" {
			t.Errorf("%s: got %+v, want %q", line, o, want)
		}
	}
	if entries, _ := os.ReadDir("."); len(entries) != 2 {
		t.Errorf("files were left behind: %v", entries)
	}
	if o := runIn(t.Context(), "", "wide.rle"); o.code != 1 || !strings.Contains(o.stderr, `window on "wide.rle"`) {
		t.Errorf("a file should open the window: %+v", o)
	}
}

func TestShardsInSeveralFoldersReportAsOneStraightRun(t *testing.T) {
	t.Chdir(t.TempDir())
	const study = "study --sizes 9,10x7 --methods ea,mabe --vary parents=2,4 --runs 3 --iterations 120 --out "
	succeed(t, "", study+"whole")
	for i := 1; i <= 3; i++ {
		succeed(t, "", study+fmt.Sprintf("part%d --shard %d/3", min(i, 2), i))
	}
	type report struct {
		Groups []struct {
			Size, Runs int
			Live       []int
		}
		Tests []struct{ P float64 }
	}
	whole := decode[report](t, succeed(t, "", "report whole --json -o r.html -o r.csv -o r.png --chart c.svg"))
	merged := decode[report](t, succeed(t, "", "report part1 part2 part1 --json"))
	if !reflect.DeepEqual(whole, merged) || len(whole.Groups) != 6 || len(whole.Tests) != 6 || whole.Groups[5].Runs != 3 {
		t.Errorf("straight: %+v\nmerged: %+v", whole, merged)
	}
	if o := runIn(t.Context(), "", study+"whole --seed 2"); o.code != 2 || !strings.Contains(o.stderr, "different study: it differs in seed") {
		t.Errorf("got %+v", o)
	}
}

// shape lists the path and kind of each value in some JSON.
func shape(raw json.RawMessage, path string) (paths []string) {
	var object map[string]json.RawMessage
	var array []json.RawMessage
	_, _ = json.Unmarshal(raw, &object), json.Unmarshal(raw, &array) // at most one fits
	for name, value := range object {
		paths = append(paths, shape(value, path+"."+name)...)
	}
	for _, value := range array {
		paths = append(paths, shape(value, path+"[]")...)
	}
	return append(paths, fmt.Sprint(path, strings.ContainsAny(string(raw[:1]), "-0123456789"), raw[0] == '"'))
}

func TestReleasedJSONFieldsAreStillThere(t *testing.T) {
	for fixture, line := range map[string]string{
		"solve-v4.json":  "solve --size 9 --outline diamond --json",
		"solve-v5.json":  "solve --size 9 --method ma --work 50k --json",
		"solve-v3.json":  "solve --size 5 --connected --json",
		"solve-v1.json":  "solve --size 6 --json",
		"check-v1.json":  "check ../export/testdata/picture-v1.png --json",
		"report-v1.json": "report ../study/testdata/v1 --json",
	} {
		released, err := os.ReadFile(filepath.Join("testdata", fixture))
		if err != nil {
			t.Fatal(err)
		}
		now := shape(json.RawMessage(succeed(t, "", line)), "")
		for _, field := range shape(released, "") {
			if !slices.Contains(now, field) {
				t.Errorf("%s: %s is gone or has another type", line, field)
			}
		}
	}
}

func TestAStudySaysWhenItHoldsRunsBack(t *testing.T) {
	t.Chdir(t.TempDir())
	const study = "study --sizes 6 --methods exact --runs 2 --threads 1000 --memory 64MiB "
	if o := runIn(t.Context(), "", study+"--out a"); o.code != 0 || !strings.Contains(o.stderr, "not 1000, so that each has a core") {
		t.Errorf("got %+v", o)
	}
	if o := runIn(t.Context(), "", study+"--out b --run-memory 1GiB"); o.code != 2 || !strings.Contains(o.stderr, "run-memory") {
		t.Errorf("got %+v", o)
	}
	succeed(t, "", study+"--out c --run-memory 32MiB")
	if report := succeed(t, "", "report c --json"); !strings.Contains(report, `"memory": 33554432`) {
		t.Errorf("got %s", report)
	}
}

func TestAResultNamesItsPins(t *testing.T) {
	if out := succeed(t, "O???\n????\n???.\n", "solve --pins -"); !strings.Contains(out, "! With 2 pinned cells (1 live, 1 dead)\n") {
		t.Errorf("got %s", out)
	}
}

func TestAClaimIsPrintedAsDIMACS(t *testing.T) {
	if out := succeed(t, "O?\n??\n", "cnf --pins - --live 4"); !strings.Contains(out, "\np cnf ") || !strings.Contains(out, "\n1 0\n") {
		t.Errorf("got %s", out)
	}
	for _, line := range []string{"cnf --size 5", "cnf --size 5 --live -1", "cnf --size 4x5 --symmetry full --live 3"} {
		if o := runIn(t.Context(), "", line); o.code != 2 || o.stdout != "" {
			t.Errorf("%s: got %+v", line, o)
		}
	}
}

func TestJSONTellsOurCorrectionFromTheLiterature(t *testing.T) {
	for flags, want := range map[string]string{
		"--size 24":             "\"published\": 301,\n  \"corrected_from\": 302,",
		"--size 25":             "\"published\": 326,\n  \"corrected_from\": null,",
		"--size 24 --connected": "\"published\": 299,\n  \"corrected_from\": null,",
	} {
		if got := succeed(t, "", "solve --iterations 1 --json "+flags); !strings.Contains(got, want) {
			t.Errorf("%s: no %s in %s", flags, want, got)
		}
	}
}
