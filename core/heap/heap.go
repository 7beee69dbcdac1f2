// Package heap keeps the program's garbage within the memory of its searches.
// The solvers limit their live data themselves.
package heap

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

var (
	mu      sync.Mutex
	allowed int64 // by all the allowances in force
	before  int64 = math.MaxInt64
)

// Allow makes the collector work to keep the process under so many bytes, plus
// those of any other allowance, until withdraw is called. If the user has set
// GOMEMLIMIT, that stays in force instead.
func Allow(bytes int64) (withdraw func()) {
	if os.Getenv("GOMEMLIMIT") != "" {
		return func() {}
	}
	adjust(bytes)
	return sync.OnceFunc(func() { adjust(-bytes) })
}

func adjust(bytes int64) {
	mu.Lock()
	defer mu.Unlock()
	if allowed == 0 {
		before = debug.SetMemoryLimit(-1)
	}
	allowed += bytes
	if allowed == 0 {
		debug.SetMemoryLimit(before)
	} else {
		debug.SetMemoryLimit(min(allowed, before))
	}
}

// Release hands garbage back to the system, which an idle program is slow to do.
func Release() {
	runtime.GC() // pooled buffers outlive the first collection
	debug.FreeOSMemory()
}
