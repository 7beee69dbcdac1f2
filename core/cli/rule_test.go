package cli_test

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryExportAndStudyKeepsTheRule(t *testing.T) {
	t.Chdir(t.TempDir())
	names := strings.Fields("a.rle a.cells a.apg a.pins a.lh a.png a.svg a.gif a.json")
	write(t, "a.txt", succeed(t, "", "solve --size 6 --rule Maze -o "+strings.Join(names, " -o ")))
	for _, name := range append(names, "a.txt") {
		if got := succeed(t, "", "check "+name); !strings.Contains(got, ": a still life under B3/S12345") {
			t.Errorf("%s: %s", name, got)
		}
	}
	for line, want := range map[string]string{
		"check a.rle --rule Life":                                          "not a still life",
		"solve --around a.rle --size 6 --json":                             `"rule": "B3/S12345"`,
		"cnf --size 3 --live 5 --rule 2x2":                                 "c The rule is B36/S125",
		"study --rule HighLife --sizes 3 --methods exact --runs 1 --out s": "under the rule B36/S23",
	} {
		if got := succeed(t, "", line); !strings.Contains(got, want) {
			t.Errorf("%s: %s", line, got)
		}
	}
}

func TestAStartIsToldThatThePinsHaveAnotherRule(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "a.pins", "!Rule: B36/S23\n????\n????\n")
	o := runIn(t.Context(), "x = 2, y = 2, rule = B3/S12345\n2o$2o!", "solve --pins a.pins --start - --json")
	if !strings.Contains(o.stdout, `"rule": "B36/S23"`) || !strings.Contains(o.stderr, "B3/S12345, gives way") {
		t.Errorf("got %+v", o)
	}
}

func TestVersion2FilesOpenWithTheirRule(t *testing.T) {
	for _, line := range []string{
		"check testdata/solve-v2.json", "check ../export/testdata/picture-v2.png", "check ../export/testdata/picture-v2.svg",
		"check ../export/testdata/picture-v2.gif", "check ../workspace/testdata/v3.stilllife", "report ../study/testdata/v2",
	} {
		if got := succeed(t, "", filepath.FromSlash(line)); !strings.Contains(got, "B3/S12345") || strings.Contains(got, "not a still") {
			t.Errorf("%s: %s", line, got)
		}
	}
}
