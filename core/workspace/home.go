package workspace

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"stilllife/core/internal/versioned"
	"stilllife/core/safefile"
)

// Home is the folder for what the app keeps by itself. Several copies of the
// app may share it.
type Home string

// DefaultHome lies in the user's configuration folder.
func DefaultHome() Home {
	dir, err := os.UserConfigDir()
	if err != nil {
		dir = os.TempDir()
	}
	return Home(filepath.Join(dir, "stilllife"))
}

// Preferences outlast a workspace.
type Preferences struct {
	Width  int               `json:"width,omitempty"` // of the window
	Height int               `json:"height,omitempty"`
	Theme  string            `json:"theme,omitempty"`
	Folder string            `json:"folder,omitempty"` // in which a file was last chosen
	Recent []string          `json:"recent,omitempty"` // files, the latest first
	Export map[string]string `json:"export,omitempty"` // picture options, by name
	// Studies are the folders of those that the user keeps outside the Home.
	Studies []string `json:"studies,omitempty"`
}

const maxRecent = 10

// Remember puts a file first among the recent ones.
func (p *Preferences) Remember(path string) {
	p.Recent = slices.DeleteFunc(p.Recent, func(other string) bool { return other == path })
	p.Recent = append([]string{path}, p.Recent[:min(len(p.Recent), maxRecent-1)]...)
}

var preferencesFormat = versioned.Format[Preferences]{Name: "stilllife-preferences", Version: 1}

func (h Home) preferencesPath() string { return filepath.Join(string(h), "preferences.json") }

// Preferences returns zero ones, with an error, if the file cannot be read.
func (h Home) Preferences() (Preferences, error) {
	data, err := os.ReadFile(h.preferencesPath())
	if errors.Is(err, fs.ErrNotExist) {
		return Preferences{}, nil
	}
	var p Preferences
	if err == nil {
		p, err = preferencesFormat.Unmarshal(data)
	}
	if err != nil {
		return Preferences{}, &fs.PathError{Op: "reading", Path: h.preferencesPath(), Err: err}
	}
	return p, nil
}

// Prefer changes the preferences as they are on the disk now, which keeps what
// other copies of the app have set. A file that it cannot read, it leaves alone.
func (h Home) Prefer(change func(*Preferences)) error {
	if err := os.MkdirAll(string(h), 0o700); err != nil {
		return err
	}
	lock := flock.New(h.preferencesPath() + lockSuffix)
	if err := lock.Lock(); err != nil {
		return err
	}
	defer lock.Close()
	p, err := h.Preferences()
	if err != nil {
		return err
	}
	change(&p)
	data, err := preferencesFormat.Marshal(p)
	if err != nil {
		return err
	}
	return safefile.Write(h.preferencesPath(), data)
}
