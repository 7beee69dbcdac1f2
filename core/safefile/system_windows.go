package safefile

import (
	"errors"
	"io/fs"
	"os"

	"golang.org/x/sys/windows"
)

// inheritAccess leaves the file with the access list of its folder.
func inheritAccess(*os.File, fs.FileInfo) {}

// syncFolder has no counterpart on Windows.
func syncFolder(string) {}

func heldOpen(err error) bool {
	return errors.Is(err, windows.ERROR_ACCESS_DENIED) || errors.Is(err, windows.ERROR_SHARING_VIOLATION)
}
