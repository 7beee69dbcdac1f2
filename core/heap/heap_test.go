package heap_test

import (
	"runtime/debug"
	"testing"

	"stilllife/core/heap"
)

func limit() int64 { return debug.SetMemoryLimit(-1) }

func TestOverlappingAllowancesEndInAnyOrder(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "")
	before := limit()
	first, second := heap.Allow(1<<30), heap.Allow(2<<30)
	both := limit()
	first()
	first()
	one := limit()
	second()
	if both != 3<<30 || one != 2<<30 || limit() != before {
		t.Errorf("the limit was %d, %d and %d, after %d", both, one, limit(), before)
	}
}

func TestTheUsersLimitStays(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "8GiB")
	before := limit()
	defer heap.Allow(1 << 30)()
	if limit() != before {
		t.Errorf("the limit went from %d to %d", before, limit())
	}
}
