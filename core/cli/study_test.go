package cli_test

import (
	"strings"
	"testing"
)

func TestAStudyBegunWithRowsAloneResumesWithTheSameCommand(t *testing.T) {
	for _, preset := range []string{"--paper", "--preset quick", "--preset paper", "--paper --population 12", "--paper --vary parents=2,3"} {
		t.Chdir(t.TempDir())
		command := "study --sizes 6 --methods mabe --runs 2 --iterations 5 " + preset
		succeed(t, "", command+" --out old --domain rows --shard 1/2")
		if o := runIn(t.Context(), "", command+" --out old"); o.code != 0 || !strings.Contains(o.stderr, "begun with --domain rows") {
			t.Errorf("%s: got %+v", preset, o)
		}
		if o := runIn(t.Context(), "", command+" --out old --domain columns"); o.code != 2 || !strings.Contains(o.stderr, "differs in domain") {
			t.Errorf("%s with columns: got %+v", preset, o)
		}
		succeed(t, "", command+" --out new")
		for dir, domain := range map[string]string{"old": "rows", "new": "columns"} {
			report := decode[struct {
				Finished, Total int
				Plan            struct{ Settings struct{ Domain string } }
			}](t, succeed(t, "", "report --json "+dir))
			if report.Finished != report.Total || report.Plan.Settings.Domain != domain {
				t.Errorf("%s, %s: got %+v", preset, dir, report)
			}
		}
	}
}
