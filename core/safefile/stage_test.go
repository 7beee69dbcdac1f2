//go:build unix

package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestAPrivateFileIsStagedPrivately(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	existing, _ := os.Stat(path)
	err := stage(path, existing, []byte("secret"), func(staged string) error {
		info, err := os.Stat(staged)
		if err == nil && info.Mode().Perm() != 0o600 {
			t.Errorf("staged with mode %v", info.Mode())
		}
		return err
	})
	if err != nil {
		t.Error(err)
	}
}

func TestADanglingLinkIsWrittenThrough(t *testing.T) {
	t.Chdir(t.TempDir())
	err := errors.Join(os.MkdirAll("a/b", 0o777), os.Symlink("a/b", "short"), os.Symlink("../file", "a/b/inner"), os.Symlink("short/inner", "outer"),
		Check("outer"), Write("outer", []byte("new")))
	data, _ := os.ReadFile("a/file")
	if link, _ := os.Readlink("outer"); err != nil || string(data) != "new" || link != "short/inner" {
		t.Errorf("got %q behind %q: %v", data, link, err)
	}
	if err := errors.Join(os.Symlink("loop", "loop"), Write("loop", nil)); err == nil {
		t.Error("a loop of links was written")
	}
}

func TestOnlyAPassingFailureIsTriedAgain(t *testing.T) {
	busy, broken := errors.New("busy"), errors.New("broken")
	results := []error{busy, busy, broken, nil}
	err := retry(func() (err error) {
		err, results = results[0], results[1:]
		return err
	}, func(err error) bool { return errors.Is(err, busy) })
	if !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
}
