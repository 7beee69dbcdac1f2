package cli_test

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"
)

func TestTuneGivesTheSameSettingsOnAnyNumberOfCores(t *testing.T) {
	t.Chdir(t.TempDir())
	type tuned struct {
		Settings, Start, Leader map[string]string
		Improved, Finished      bool
	}
	const tune = "tune --size 9 --outline disc --method mabe --work 30k --runs 60 --free tenure,domain --range population=4-30 --json --out "
	one, two := decode[tuned](t, succeed(t, "", tune+"one --threads 1")), decode[tuned](t, succeed(t, "", tune+"two --chart plots.svg"))
	if !reflect.DeepEqual(one, two) || !one.Finished || len(one.Settings) != 3 || one.Improved == reflect.DeepEqual(one.Settings, one.Start) {
		t.Errorf("on one core: %+v\non two: %+v", one, two)
	}
	if svg, _ := os.ReadFile("plots.svg"); !bytes.Contains(svg, []byte(">Tabu tenure<")) || bytes.Contains(svg, []byte(">Mutation<")) {
		t.Errorf("the plots are %.200s", svg)
	}
	succeed(t, "", "report two/1-final")
}

func TestABadTuningIsRefusedBeforeAnyRun(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, want := range map[string]string{
		"--runs 10": "both search and confirm", "--range population=50-10": "from a lower value to a higher one", "--range population=1-10": "population must be",
		"--range tenure=1": "a least and a most", "--range tenure": "as in population=10-200", "--range domain=rows": "two different choices",
		"--free beam": "not a parameter that tunes mabe", "--free seed": "not a parameter that tunes", "--method be --size 5": "has no parameters",
		"--iterations 100": "limit the work or the time", "--time none": "needs a limit", "--size 90": "62", "--chart plots.rle": ".png, .svg or .pdf",
	} {
		o := runIn(t.Context(), "", "tune --out tuned "+flags)
		if _, err := os.Stat("tuned"); o.code != 2 || !strings.Contains(o.stderr, want) || err == nil {
			t.Errorf("%s: got %+v", flags, o)
		}
	}
}
