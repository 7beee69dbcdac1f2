package cli

import (
	"regexp"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
)

func TestHelpNamesEveryValueUnderAHeading(t *testing.T) {
	for _, command := range []string{"solve", "study", "convert"} {
		var out strings.Builder
		Program{Stdout: &out, Stderr: &out}.Run(t.Context(), []string{command, "--help"})
		if bare := regexp.MustCompile(`--[a-z-]+ (string|int|duration)|\nFlags:|true\|false`).FindString(out.String()); bare != "" || !strings.Contains(out.String(), "--rule RULE") {
			t.Errorf("%s has %q in\n%s", command, bare, out.String())
		}
	}
}

func TestATerminalGetsTheSummaryLastAndNoWrappedBoard(t *testing.T) {
	board, _ := life.ParseBoard("OO.OO", "OO.OO")
	p := core.Problem{Width: 5, Height: 2}
	a := answer{Record: core.Record{Problem: p, Settings: core.Defaults(core.Auto), Result: core.Assess(p, board)}}
	if wide := a.terminalText(5, false); wide != "OO.OO\nOO.OO\n"+a.summary() || a.text() != a.summary()+"OO.OO\nOO.OO\n" {
		t.Errorf("got\n%s\nand in a pipe\n%s", wide, a.text())
	}
	if narrow := a.terminalText(4, false); strings.Contains(narrow, "OO") || !strings.Contains(narrow, "add -o FILE") || !strings.HasSuffix(narrow, a.summary()) {
		t.Errorf("got\n%s", narrow)
	}
}
