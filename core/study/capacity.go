package study

import (
	"cmp"
	"math"

	"github.com/pbnjay/memory"

	"stilllife/core"
)

// Capacity is what the runs under way may use between them.
type Capacity struct {
	Runs   int   // at once; 0, or more than there are cores, for one a core
	Memory int64 // bytes; 0 for half of this machine's
}

// Here replaces the zeros, and what this machine cannot give. Runs that shared a
// core would get less than their time.
func (c Capacity) Here() Capacity {
	if c.Runs <= 0 || c.Runs > core.Cores() {
		c.Runs = core.Cores()
	}
	c.Memory = cmp.Or(c.Memory, int64(memory.TotalMemory()/2), math.MaxInt64)
	return c
}

// claim is the part of the memory that a run sets aside. A run never gets less
// than its plan says, or its result would depend on the machine; it waits.
func (c Capacity) claim(s core.Settings) int64 {
	if limit, _ := core.ParameterNamed("memory"); !limit.AppliesTo(s.Method) {
		return 0
	}
	return min(s.Memory, c.Memory)
}

// AtOnce is how many of a valid plan's largest runs fit in a capacity.
func (p Plan) AtOnce(c Capacity) int {
	c = c.Here()
	runs := int64(c.Runs)
	for _, v := range p.Variants() {
		if _, s, _ := p.Setup(p.Sizes[0], v); c.claim(s) > 0 {
			runs = min(runs, c.Memory/c.claim(s))
		}
	}
	return int(runs)
}

// crowded reports whether runs have had clearly less than a core each, from
// their time by the clock and the processor time of the whole program.
func crowded(clock, processor float64) bool {
	const enoughSeconds, fairShare = 3, 0.75
	return clock >= enoughSeconds && processor < fairShare*clock
}
