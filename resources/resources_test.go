package resources_test

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/resources"
)

func TestEveryExampleHasAStillLife(t *testing.T) {
	for _, example := range resources.Examples() {
		s := core.Defaults(core.Auto)
		s.Time, s.Iterations, s.Threads, s.Target = 0, 1000, 1, "0" // the first dense board will do
		if example.Problem.Goal == core.Picture {
			s.Iterations, s.Target = 20, core.TargetNone
		}
		r, err := core.Solve(t.Context(), example.Problem, s, nil)
		if err != nil || !r.Status.StillLife() || example.Problem.Pins.Broken(r.Board) != nil {
			t.Errorf("%s: %s, %v", example.Title, r.Status, err)
		}
	}
}

func TestTheDesktopEntryAgreesWithTheManifest(t *testing.T) {
	manifest, _ := os.ReadFile("../FyneApp.toml")
	entry, _ := os.ReadFile("desktop/stilllife.desktop")
	m := resources.ParseManifest(string(manifest))
	if !strings.Contains(string(entry), "\nIcon="+m.ID+"\n") || !strings.Contains(string(entry), "\nName="+m.Name+"\n") || m.Version == "" {
		t.Errorf("%+v against\n%s", m, entry)
	}
}

func TestInstallingMakesTheProgramOpenItsFiles(t *testing.T) {
	for _, tool := range []string{"make", "update-mime-database", "update-desktop-database"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed; make test installs it", tool)
		}
	}
	archive, home := t.TempDir(), t.TempDir()
	here, _ := os.Getwd()
	if err := errors.Join(os.Symlink(here, archive+"/resources"), os.Symlink(here+"/desktop/install.mk", archive+"/Makefile"), os.WriteFile(archive+"/stilllife", nil, 0o777)); err != nil {
		t.Fatal(err)
	}
	for i, target := range []string{"user-install", "user-uninstall"} {
		if out, err := exec.Command("make", "-C", archive, target, "HOME="+home).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		globs, _ := os.ReadFile(home + "/.local/share/mime/globs2")
		handlers, _ := os.ReadFile(home + "/.local/share/applications/mimeinfo.cache")
		for extension, kind := range map[string]string{"stilllife": "application/x-stilllife-workspace", "rle": "text/x-life-pattern"} {
			known := strings.Contains(string(globs), kind+":*."+extension+"\n") && strings.Contains(string(handlers), kind+"=org.stilllife.app.desktop")
			if known != (i == 0) {
				t.Errorf("after %s: .%s in\n%s%s", target, extension, globs, handlers)
			}
		}
	}
}

func TestTheDesktopTellsOurPatternsFromOtherFilesOfTheirNames(t *testing.T) {
	if _, err := exec.LookPath("gio"); err != nil {
		t.Skip("gio is not installed; make test installs it")
	}
	dir := t.TempDir()
	if out, err := exec.Command("sh", "-c", `install -D desktop/mime.xml "$0/mime/packages/ours.xml" && update-mime-database "$0/mime"`, dir).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	for _, c := range []struct {
		name, content string
		ours          bool
	}{
		{"a.rle", "x = 2, y = 2\n2o$2o!\n", true}, {"a.lh", "x = 1, y = 1\nC!\n", true}, {"a.mc", "[M2] (golly)\n", true}, {"a.lif", "#Life 1.06\n0 0\n", true},
		{"bitmap.rle", "BM\x6c\x07\x00\x00\x00\x00\x00\x00\x8a\x04\x00\x00\x7c\x00\x00\x00", false}, {"sendmail.mc", "divert(-1)\n", false}, {"microscope.lif", "p\x00\x00\x00\x01", false},
	} {
		if err := os.WriteFile(dir+"/"+c.name, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		query := exec.Command("gio", "info", "-a", "standard::content-type", dir+"/"+c.name)
		query.Env = append(os.Environ(), "XDG_DATA_HOME="+dir)
		if out, err := query.Output(); err != nil || strings.Contains(string(out), "text/x-life-pattern") != c.ours {
			t.Errorf("%s: %s%v", c.name, out, err)
		}
	}
}
