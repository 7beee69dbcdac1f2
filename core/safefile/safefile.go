// Package safefile writes files whole or not at all.
package safefile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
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
		return stage(target, existing, data, func(staged string) error { return rename(staged, target) })
	})
}

// Create is Write for a file that must not exist yet, even if several programs
// try at once. The losers get an error that wraps fs.ErrExist.
func Create(path string, data []byte) error {
	return explain(path, func() error {
		return stage(path, nil, data, func(staged string) error {
			err := os.Link(staged, path)
			if _, statErr := os.Lstat(path); err != nil && errors.Is(statErr, fs.ErrNotExist) {
				return rename(staged, path) // a file system without hard links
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
		return stage(target, existing, nil, func(string) error { return nil })
	})
}

// resolve follows links, and refuses a folder or a write-protected file.
func resolve(path string) (target string, existing fs.FileInfo, err error) {
	existing, err = os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return followDangling(path), nil, nil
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

// followDangling returns the missing file at the end of a chain of links. The
// chain is no loop, or the system would not have reported a missing file.
func followDangling(path string) string {
	for {
		next, err := os.Readlink(path)
		if err != nil {
			return path
		}
		if !filepath.IsAbs(next) {
			dir, _ := filepath.Split(path)
			next = dir + next // not cleaned, since ".." after a linked folder is not its parent by name
		}
		path = next
	}
}

// stage puts data on the disk beside target, and hands that file to commit. At
// no time can it be read by more people than the existing file, if there is one.
func stage(target string, existing fs.FileInfo, data []byte, commit func(staged string) error) error {
	dir, _ := filepath.Split(target)
	staged, mode := dir+".stilllife-"+rand.Text()+".tmp", fs.FileMode(0o666)
	if existing != nil {
		mode = 0o600
	}
	file, err := os.OpenFile(staged, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the folder %s does not exist or takes no files", filepath.Dir(target))
	} else if err != nil {
		return err
	}
	defer os.Remove(staged)
	if existing != nil {
		inheritAccess(file, existing)
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if err = cmp.Or(err, file.Close()); err == nil {
		err = commit(staged)
	}
	if err == nil {
		syncFolder(cmp.Or(dir, "."))
	}
	return err
}

// rename waits out the programs, such as virus scanners and indexers on
// Windows, that hold a new file open for a moment.
func rename(from, to string) error {
	return retry(func() error { return os.Rename(from, to) }, heldOpen)
}

func retry(attempt func() error, passing func(error) bool) error {
	const longestPause = time.Second
	err := attempt()
	for pause := time.Millisecond; passing(err) && pause < longestPause; pause *= 2 {
		time.Sleep(pause)
		err = attempt()
	}
	return err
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
