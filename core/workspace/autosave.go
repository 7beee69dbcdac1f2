package workspace

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

const lockSuffix = ".lock"

// Autosave is one window's own copy of its unsaved work. A lock, which the
// system drops when the program dies, keeps other windows away from it. It is
// safe for concurrent use.
type Autosave struct {
	mu     sync.Mutex
	path   string
	lock   *flock.Flock
	closed bool
}

func (h Home) autosaveDir() string { return filepath.Join(string(h), "autosave") }

func autosaveAt(path string) *Autosave {
	return &Autosave{path: path, lock: flock.New(path + lockSuffix)}
}

// NewAutosave touches the disk only on its first Save.
func (h Home) NewAutosave() *Autosave {
	return autosaveAt(filepath.Join(h.autosaveDir(), rand.Text()+Extension))
}

// Save replaces the copy. After Close or Discard it does nothing.
func (a *Autosave) Save(w Workspace) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.saveLocked(w)
}

// Finish is Save and Close at once, so that no earlier Save can land between them.
func (a *Autosave) Finish(w Workspace) error {
	defer a.Close()
	a.mu.Lock()
	defer a.mu.Unlock()
	err := a.saveLocked(w)
	a.closed = true
	return err
}

func (a *Autosave) saveLocked(w Workspace) error {
	if a.closed {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(a.path), 0o700); err != nil { // the work may be private
		return err
	}
	if err := a.lock.Lock(); err != nil {
		return err
	}
	return (&File{Path: a.path}).Save(w)
}

// Close leaves the copy behind as a Leftover.
func (a *Autosave) Close() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.closed = true
	_ = a.lock.Close() // the system releases it in any case
}

// Discard deletes the copy.
func (a *Autosave) Discard() {
	a.mu.Lock()
	a.closed = true
	_ = os.Remove(a.path) // at worst it is offered once more
	a.mu.Unlock()
	a.Close()
	_ = os.Remove(a.lock.Path())
}

// Leftover is unsaved work that no running window holds.
type Leftover struct {
	Path  string
	Saved time.Time
}

// Leftovers lists them, the latest first.
func (h Home) Leftovers() []Leftover {
	entries, _ := os.ReadDir(h.autosaveDir()) // no folder, no leftovers
	var found []Leftover
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil || filepath.Ext(entry.Name()) != Extension {
			continue
		}
		l := Leftover{filepath.Join(h.autosaveDir(), entry.Name()), info.ModTime()}
		if a, err := l.Claim(); err == nil {
			a.Close()
			found = append(found, l)
		}
	}
	slices.SortFunc(found, func(a, b Leftover) int { return b.Saved.Compare(a.Saved) })
	return found
}

// Claim takes the copy over, to go on saving into or to discard.
func (l Leftover) Claim() (*Autosave, error) {
	taken := errors.New("another window has taken that work over")
	if _, err := os.Stat(l.Path); errors.Is(err, fs.ErrNotExist) {
		return nil, taken
	}
	a := autosaveAt(l.Path)
	locked, err := a.lock.TryLock()
	if err == nil && !locked {
		err = taken
	}
	if err != nil {
		return nil, err
	}
	return a, nil
}
