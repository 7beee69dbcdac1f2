// Package workspace keeps a user's work on the disk: saved workspaces, their
// automatic copies, and preferences.
package workspace

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"strings"

	"stilllife/core"
	"stilllife/core/internal/versioned"
	"stilllife/core/life"
	"stilllife/core/safefile"
	"stilllife/core/tone"
)

// Extension ends the name of a workspace file.
const Extension = ".stilllife"

// Workspace is all that the Solve tab holds.
type Workspace struct {
	Problem  core.Problem  `json:"problem"`
	Settings core.Settings `json:"settings"`
	Board    life.Board    `json:"board,omitzero"`  // on show; zero, or of the problem's size
	Stale    bool          `json:"stale,omitempty"` // Board is from before the problem was last edited
	Runs     []Run         `json:"runs,omitempty"`
	Shown    int           `json:"shown,omitempty"` // the Number of the run that Board belongs to, or 0
	// PhotoColours says that a matched picture is shown and exported in the colours of its photo.
	PhotoColours bool `json:"photo_colours,omitempty"`
}

// Run is an entry of the run list.
type Run struct {
	Number int         `json:"number"`
	Ticked bool        `json:"ticked,omitempty"`
	Record core.Record `json:"record"`
}

var (
	since  = versioned.Since{Picture: 2, Rule: 3, OnePiece: 4, Outline: 5, TwinSymmetry: 5, Work: 6}
	format = versioned.Format[Workspace]{Name: "stilllife-workspace", Version: since.Latest(), Needs: Workspace.version}
)

// coloursSince is the first version whose readers keep a photo's colours when they save.
const coloursSince = 5

func (w Workspace) version() int {
	version := since.Needed(w.Problem, w.Settings)
	for _, run := range w.Runs {
		version = max(version, since.Needed(run.Record.Problem, run.Record.Settings))
	}
	if w.PhotoColours {
		version = max(version, coloursSince)
	}
	return version
}

// File is a workspace file as this program last saw it.
type File struct {
	Path string
	seen [sha256.Size]byte // zero for a file that is to be replaced unseen
}

// ErrChanged means that saving would undo what another program has saved.
var ErrChanged = errors.New("another program has changed the file since it was opened")

// Holds reports whether a file is meant as a workspace, by its name or its first bytes.
func Holds(path string) bool {
	if strings.EqualFold(filepath.Ext(path), Extension) {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, 100))
	return bytes.Contains(head, []byte(`"`+format.Name+`"`))
}

// Open reads a workspace, and never changes the file.
func Open(path string) (Workspace, *File, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Workspace{}, nil, err
	}
	w, err := Parse(data)
	if err != nil {
		return Workspace{}, nil, fmt.Errorf("%s: %w", path, err)
	}
	return w, &File{path, sha256.Sum256(data)}, nil
}

// Parse reads the content of a workspace file.
func Parse(data []byte) (Workspace, error) {
	w, err := format.Unmarshal(data)
	if err != nil {
		return Workspace{}, err
	}
	if err := w.validate(); err != nil {
		return Workspace{}, fmt.Errorf("the file is damaged: %s", err.Error())
	}
	return w, nil
}

// validate lets a method and a problem be at odds, as they may be in the form.
func (w Workspace) validate() error {
	problem := w.Problem
	problem.Start = w.Board
	if problem.Symmetry.NeedsSquare() {
		problem.Symmetry = life.NoSymmetry
	}
	if problem.Goal.Shaded() && problem.Tone == nil { // None is chosen yet.
		problem.Tone = tone.FromImage(image.NewGray(image.Rect(0, 0, 1, 1))).Map(image.Pt(problem.Width, problem.Height), tone.Defaults())
	}
	problem.Outline = nil                    // as it may leave out a live pin
	problem = problem.WithRule(problem.Rule) // as the form may hold too high a density
	if err := problem.Validate(); err != nil {
		return err
	}
	if w.Settings.Method.Title() == "" {
		return fmt.Errorf("there is no method %q", w.Settings.Method)
	}
	for _, run := range w.Runs {
		if err := run.Record.Validate(); err != nil {
			return fmt.Errorf("run %d: %w", run.Number, err)
		}
	}
	return nil
}

// Save writes atomically. It returns ErrChanged, and writes nothing, if the
// file is no longer as it was opened or last saved.
func (f *File) Save(w Workspace) error {
	data, err := format.Marshal(w)
	if err != nil {
		return err
	}
	if f.seen != [sha256.Size]byte{} {
		if present, err := os.ReadFile(f.Path); err == nil && sha256.Sum256(present) != f.seen {
			return ErrChanged
		}
	}
	if err := safefile.Write(f.Path, data); err != nil {
		return err
	}
	f.seen = sha256.Sum256(data)
	return nil
}
