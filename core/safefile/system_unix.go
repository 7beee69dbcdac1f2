//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"syscall"
)

// inheritAccess gives a file the owner and permissions of another, as far as
// the user and the file system can.
func inheritAccess(file *os.File, from fs.FileInfo) {
	mode := from.Mode().Perm()
	if owner, ok := from.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(int(owner.Uid), -1)
		if file.Chown(-1, int(owner.Gid)) != nil {
			mode = mode&^0o070 | mode&0o007<<3 // our own group had only the rights of others
		}
	}
	_ = file.Chmod(mode)
}

// syncFolder makes a rename outlast a power cut. The file is in place by now,
// and not every file system can do this, so a failure is no error.
func syncFolder(dir string) {
	if folder, err := os.Open(dir); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}

func heldOpen(error) bool { return false }
