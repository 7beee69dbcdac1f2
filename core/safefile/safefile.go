// Package safefile writes files whole or not at all.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, keeping its permissions. After a failure or
// a crash the old content is still there. It writes through a symbolic link,
// and straight into a device or pipe.
func Write(path string, data []byte) error {
	return explain(path, func() error {
		target, existing, err := resolve(path)
		if err != nil {
			return err
		}
		if existing != nil && !existing.Mode().IsRegular() {
			return os.WriteFile(target, data, 0o666)
		}
		return stage(target, data, func(staged string) error {
			if existing != nil {
				_ = os.Chmod(staged, existing.Mode().Perm()) // some file systems have no permissions
			}
			return os.Rename(staged, target)
		})
	})
}

// Create is Write for a file that must not exist yet, even if several programs
// try at once. The losers get an error that wraps fs.ErrExist.
func Create(path string, data []byte) error {
	return explain(path, func() error {
		return stage(path, data, func(staged string) error {
			err := os.Link(staged, path)
			if _, statErr := os.Lstat(path); err != nil && errors.Is(statErr, fs.ErrNotExist) {
				return os.Rename(staged, path) // a file system without hard links
			}
			return err
		})
	})
}

// Check reports what would stop Write, short of a full disk, and changes nothing.
func Check(path string) error {
	return explain(path, func() error {
		target, existing, err := resolve(path)
		if err != nil || existing != nil && !existing.Mode().IsRegular() {
			return err
		}
		return stage(target, nil, func(string) error { return nil })
	})
}

// resolve follows links, and refuses a folder or a write-protected file.
func resolve(path string) (target string, existing fs.FileInfo, err error) {
	existing, err = os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return path, nil, nil
	case err != nil || !existing.Mode().IsRegular() && !existing.IsDir():
		return path, existing, err
	case existing.IsDir():
		return "", nil, errors.New("it is a folder")
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return "", nil, err
	}
	file.Close()
	target, err = filepath.EvalSymlinks(path)
	return target, existing, err
}

// stage puts data on the disk beside target, and hands that file to commit.
func stage(target string, data []byte, commit func(staged string) error) error {
	staged := filepath.Join(filepath.Dir(target), ".stilllife-"+rand.Text()+".tmp")
	file, err := os.OpenFile(staged, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the folder %s does not exist or takes no files", filepath.Dir(target))
	} else if err != nil {
		return err
	}
	defer os.Remove(staged)
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		return err
	}
	return commit(staged)
}

// explain names the user's file in an error, rather than the staged one.
func explain(path string, attempt func() error) error {
	err := attempt()
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
