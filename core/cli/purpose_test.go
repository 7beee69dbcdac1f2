package cli_test

import (
	"os"
	"strings"
	"testing"
)

func TestAnExportSaysWhatItWillGive(t *testing.T) {
	t.Chdir(t.TempDir())
	const tub, twoBlocks = "bo$obo$bo!", "2ob2o$2ob2o!"
	for _, c := range []struct{ stdin, line, want string }{
		{tub, "convert - a.svg --for cutter", "the cut gives 1 piece"},
		{twoBlocks, "convert - a.svg --for Cutter", "--connected asks for one piece"},
		{"", "solve --size 14 --connected --for cutter -o a.svg", "the cut gives 1 piece"},
		{tub, "convert - a.svg --for cutter --shape circle --caption x", "--shape circle does not go with a cutter"},
		{tub, "convert - a.svg --for cutter --page 10x10mm --page-margin 2", "may break"},
		{"3o!", "convert - a.svg --for cutter", "no still life"},
		{tub, "convert - a.pdf --page 24x36", "only 24 × 36 millimetres; for inches or centimetres, write 24x36in"},
		{tub, "convert - a.png --for print", "one of screen, paper, cutter"},
		{tub, "convert - a.png --caption \u0378", "U+0378"},
		{"", "solve --time 1h --size 300 -o a.pdf --caption \u0378", "U+0378"},
	} {
		if o := runIn(t.Context(), c.stdin, c.line); !strings.Contains(o.stderr, c.want) {
			t.Errorf("%s: %q, want %s", c.line, o.stderr, c.want)
		}
	}
	for _, flags := range []string{"--page 8.5x11in", "--page 50x70cm", "--page A8", "--for paper", "--for screen --caption ♥"} {
		if o := runIn(t.Context(), tub, "convert - a.pdf "+flags); o.code != 0 || o.stderr != "" {
			t.Errorf("%s: %q", flags, o.stderr)
		}
	}
}

func TestAFlagOverrulesTheLookOfAPurpose(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "2o$2o!", "convert - a.svg --for paper --live-colour red --page 100x100 --page-margin 0")
	if svg, _ := os.ReadFile("a.svg"); !strings.Contains(string(svg), `width="100.00mm"`) || !strings.Contains(string(svg), "#ff0000") {
		t.Errorf("got %s", svg)
	}
}

func TestAShellCompletesWordsAndFilesWhereEachBelongs(t *testing.T) {
	const files, noFiles = ":0\n", ":4\n"
	for line, want := range map[string]string{
		"sol": files, "check x": files, "solve --pins x": files, "solve --outline he": "heart\n" + files,
		"solve --method mabe-1": "mabe-1f\n" + noFiles, "solve --for c": "cutter\n" + noFiles, "solve --size 2": noFiles,
		"study --methods ma,ta": "ma,tabu\n" + noFiles, "solve --domain c": "columns\n" + noFiles, "solve x": noFiles,
	} {
		if got := succeed(t, "", "__complete "+line); !strings.HasSuffix(got, want) {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}
