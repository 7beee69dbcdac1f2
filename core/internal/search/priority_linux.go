package search

import (
	"runtime"
	"syscall"
)

// lowerPriority gives the calling goroutine a thread of its own that yields to
// others. The thread ends with the goroutine, so no other code inherits it.
func lowerPriority() {
	const niceness = 10
	runtime.LockOSThread()
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, syscall.Gettid(), niceness) // it may be nicer already
}
