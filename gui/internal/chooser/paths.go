package chooser

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"

	"stilllife/gui/internal/ui"
)

// LastFolder is where a file was last chosen.
func LastFolder(s *ui.Shell) string {
	if dir := s.Preferences().Folder; isFolder(dir) {
		return dir
	}
	dir, err := os.UserHomeDir()
	if err != nil {
		dir, _ = filepath.Abs(".")
	}
	return dir
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Resolve reads what a user typed, relative to a folder.
func Resolve(text, dir string) string {
	text = strings.TrimSpace(text)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		return filepath.Join(home, text[1:])
	}
	if filepath.IsAbs(text) {
		return filepath.Clean(text)
	}
	return filepath.Join(dir, text)
}

// A place is a folder that is one click away.
type place struct{ title, dir string }

// places lists the user's folders and the drives, as far as they exist.
func places() []place {
	var found []place
	seen := map[string]bool{}
	add := func(title, dir string) {
		dir = filepath.Clean(dir)
		if !seen[dir] && isFolder(dir) {
			found, seen[dir] = append(found, place{title, dir}), true
		}
	}
	if home, err := os.UserHomeDir(); err == nil {
		add("Home", home)
		for _, dir := range userFolders(home) {
			add(filepath.Base(dir), dir)
		}
	}
	if runtime.GOOS == "windows" {
		for drive := 'C'; drive <= 'Z'; drive++ {
			add(string(drive)+":", string(drive)+`:\`)
		}
		return found
	}
	add("Computer", "/")
	for _, mounts := range []string{"/media/" + os.Getenv("USER"), "/run/media/" + os.Getenv("USER"), "/Volumes"} {
		volumes, _ := os.ReadDir(mounts) // most of these do not exist
		for _, volume := range volumes {
			add(volume.Name(), filepath.Join(mounts, volume.Name()))
		}
	}
	return found
}

var userDirsLine = regexp.MustCompile(`(?m)^XDG_(?:DESKTOP|DOCUMENTS|DOWNLOAD|PICTURES)_DIR="(.*)"`)

// userFolders has their English names, after those that a Linux desktop has in its own language.
func userFolders(home string) (dirs []string) {
	config, _ := os.UserConfigDir()
	settings, _ := os.ReadFile(filepath.Join(config, "user-dirs.dirs"))
	for _, match := range userDirsLine.FindAllStringSubmatch(string(settings), -1) {
		dirs = append(dirs, strings.Replace(match[1], "$HOME", home, 1))
	}
	for _, name := range []string{"Desktop", "Documents", "Downloads", "Pictures"} {
		dirs = append(dirs, filepath.Join(home, name))
	}
	return dirs
}
