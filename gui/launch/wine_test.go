//go:build linux && wine

package launch

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

// wineDesktop has a Windows of its own, which make test-windows has packaged the program for.
func wineDesktop(t *testing.T, serverFlags ...string) (d *desktop, drive string) {
	d = newDesktop(t, serverFlags...)
	d.env = append(d.env, "WINEPREFIX="+filepath.Join(d.dir, "wine"), "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=")
	drive = filepath.Join(d.dir, "wine", "drive_c")
	t.Cleanup(func() {
		stop := exec.Command("sh", "-c", "wineserver -k; wineserver -w")
		stop.Env = d.env
		_ = stop.Run()
	})
	d.run("wine", "wineboot", "--init")
	const compiler = "x86_64-w64-mingw32-gcc"
	d.run(compiler, "-shared", "-o", filepath.Join(drive, "windows", "system32", "bcryptprimitives.dll"), "testdata/prng.c", "-ladvapi32")
	d.run(compiler, "-mwindows", "-o", filepath.Join(drive, "explorer.exe"), "testdata/explorer.c")
	d.run("cp", "../../dist/windows/stilllife.exe", drive)
	return d, drive
}

// run waits for a program to succeed. It keeps no output, which Wine's lasting processes would hold open.
func (d *desktop) run(program string, args ...string) {
	d.Helper()
	cmd := exec.Command(program, args...)
	cmd.Env = d.env
	if cmd.Run() != nil {
		d.Fatalf("%s failed", cmd)
	}
}

// answer types over the name in the window of a title, and presses Enter.
func (d *desktop) answer(title, text string) {
	d.Helper()
	var dialog string
	shows := func() bool {
		out, err := d.tryXdotool("search", "--onlyvisible", "--name", title)
		dialog = strings.TrimSpace(out)
		return err == nil
	}
	d.until(title+" opens", shows)
	d.xdotool("sleep", "1", "windowfocus", dialog, "sleep", "0.5", "key", "Home", "shift+End", "type", text)
	d.keys("Return")
	d.until(title+" closes", func() bool { return !shows() })
	d.xdotool("windowfocus", d.window, "sleep", "0.5")
}

func TestUnderWineADoubleClickSolvesExportsAndSavesTwice(t *testing.T) {
	d, drive := wineDesktop(t)
	d.launch(exec.Command("wine", `C:\explorer.exe`, `C:\stilllife.exe`))
	d.awaitWindow()
	solve := func() {
		before := d.scanline(300)
		d.keys("F5")
		d.until("the board changes", func() bool { return !slices.Equal(before, d.scanline(300)) })
		d.xdotool("sleep", "3")
	}
	saved := func(runs int) {
		d.until("the workspace is saved", func() bool {
			w, _, err := workspace.Open(filepath.Join(drive, "work.stilllife"))
			return err == nil && len(w.Runs) == runs && w.Board.Rect().Max == image.Pt(20, 20)
		})
	}

	solve()
	d.xdotool("key", "ctrl+e", "sleep", "1", "type", `C:\best.png`)
	d.keys("Return")
	d.until("the picture is written", func() bool {
		p, err := pattern.ReadFile(filepath.Join(drive, "best.png"))
		return err == nil && p.Board.Population() == 210 && p.Rule.Still(p.Board)
	})
	d.xdotool("sleep", "0.5", "key", "ctrl+s")
	d.answer("Save the workspace", `C:\work`)
	saved(1)
	solve()
	d.keys("ctrl+s")
	saved(2)
	d.quit()
	if staged, _ := filepath.Glob(filepath.Join(drive, "*.tmp")); staged != nil {
		t.Errorf("left behind: %v", staged)
	}
}

func TestUnderWineWithoutOpenGLANoticeShows(t *testing.T) {
	d, _ := wineDesktop(t, "-extension", "GLX")
	d.launch(exec.Command("wine", `C:\explorer.exe`, `C:\stilllife.exe`))
	d.until("the notice shows", func() bool {
		_, err := d.tryXdotool("search", "--onlyvisible", "--name", "cannot start")
		return err == nil
	})
}

func TestUnderWineTheInstallerAssociatesWorkspacesAndLeavesThem(t *testing.T) {
	d, drive := wineDesktop(t)
	found := func(pattern string) []string {
		paths, _ := filepath.Glob(filepath.FromSlash(pattern))
		return paths
	}
	installers := found("../../dist/*-setup.exe")
	if len(installers) == 0 {
		t.Fatal("there is no installer; make test-windows builds it")
	}
	d.run("wine", installers[len(installers)-1], "/S")
	folder, menuEntry := drive+"/users/*/AppData/Local/Programs/Still Life", drive+"/users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Still Life.lnk"
	if found(folder+"/stilllife.exe") == nil || found(menuEntry) == nil {
		t.Fatal("the program or its entry in the Start menu is missing")
	}

	work := filepath.Join(found(folder)[0], "my work.stilllife") // where a careless uninstaller would take it along
	if err := (&workspace.File{Path: work}).Save(workspace.Workspace{Problem: core.Problem{Width: 9, Height: 9}, Settings: core.Defaults(core.Auto)}); err != nil {
		t.Fatal(err)
	}
	d.run("wine", "reg", "copy", `HKCU\Software\Classes`, `HKLM\Software\Classes`, "/s", "/f") // Windows merges the two; Wine reads only the second.
	d.launch(exec.Command("wine", "start", "/wait", "/unix", work))
	d.awaitWindow()
	d.until("the title names the workspace", func() bool {
		title, _ := d.tryXdotool("getwindowname", d.window)
		return strings.Contains(title, "my work")
	})
	d.run("wine", found(folder + "/uninstall.exe")[0], "/S")
	d.xdotool("sleep", "5") // It goes on as a copy of itself, and has nothing to show when it gives up.
	if found(folder+"/uninstall.exe") == nil || found(menuEntry) == nil {
		t.Error("the uninstaller went ahead while the program ran")
	}
	d.quit()

	d.run("wine", found(folder + "/uninstall.exe")[0], "/S")
	associated := func() bool {
		query := exec.Command("wine", "reg", "query", `HKCU\Software\Classes\.stilllife`)
		query.Env = d.env
		return query.Run() == nil
	}
	d.until("all of the program is gone", func() bool { return found(folder+"/*.exe") == nil && found(menuEntry) == nil && !associated() })
	if _, err := os.Stat(work); err != nil {
		t.Error(err)
	}
}
