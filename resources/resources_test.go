package resources_test

import (
	"os"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/resources"
)

func TestEveryExampleHasAStillLife(t *testing.T) {
	for _, example := range resources.Examples() {
		s := core.Defaults(core.Auto)
		s.Time, s.Iterations, s.Threads, s.Target = 0, 1000, 1, "0" // the first dense board will do
		r, err := core.Solve(t.Context(), example.Problem, s, nil)
		if err != nil || !r.Status.StillLife() || example.Problem.Pins.Broken(r.Board) != nil {
			t.Errorf("%s: %s, %v", example.Title, r.Status, err)
		}
	}
}

func TestTheDesktopEntryAgreesWithTheManifest(t *testing.T) {
	manifest, _ := os.ReadFile("../FyneApp.toml")
	entry, _ := os.ReadFile("stilllife.desktop")
	m := resources.ParseManifest(string(manifest))
	if !strings.Contains(string(entry), "\nIcon="+m.ID+"\n") || !strings.Contains(string(entry), "\nName="+m.Name+"\n") || m.Version == "" {
		t.Errorf("%+v against\n%s", m, entry)
	}
}
