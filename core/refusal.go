package core

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/option"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
)

// support refuses the features that a method does not list, and names the methods that take them.
func (m Method) support(p Problem) error {
	refusal := func(m Method) error { return p.SupportedBy("the method "+string(m), m.spec().supports...) }
	err, refused := errors.AsType[*InputError](refusal(m))
	if !refused {
		return nil
	}
	able := slices.DeleteFunc(Methods(), func(m Method) bool { return refusal(m) != nil })
	return &InputError{err.Field, err.Reason + "; use " + option.Join(able[:min(len(able), 2)], " or ")}
}

// leastMemory is what the engine needs.
const leastMemory = 16 << 20

func fitsEngine(p Problem, s Settings) error {
	if _, counted := s.Target.Live(p); counted && !p.Goal.CountsCells() {
		return &InputError{"target", p.Goal.spec().title + " does not stop at a number of live cells; give none"}
	}
	if s.Memory < leastMemory {
		return &InputError{"memory", fmt.Sprintf("%s needs at least %s, not %s", s.Method, formatBytes(leastMemory), formatBytes(s.Memory))}
	}
	return nil
}

func fitsProof(p Problem, s Settings) error {
	if s.Target == TargetPublished {
		return &InputError{"target", fmt.Sprintf("%s does not read the published optimum; give a number or none", s.Method)}
	}
	return fitsEngine(p, s)
}

func fitsHeuristic(p Problem, s Settings) error {
	if max(p.Width, p.Height) > packed.MaxSide {
		return &InputError{"size", fmt.Sprintf("the method %s does not support sides over %d; use auto or exact", s.Method, packed.MaxSide)}
	}
	return nil
}

func fitsRows(p Problem, s Settings) error {
	need := bucket.NeedsOf(p.model())
	amount := "over 1 EiB"
	if need.Memory < humanize.EiByte {
		amount = "about " + humanize.IBytes(uint64(need.Memory))
	}
	const instead = "use exact, which proves far larger boards, or auto"
	switch {
	case need.Memory > float64(s.Memory):
		return &InputError{"memory", fmt.Sprintf("be would need %s for size %s, and the limit is %s; %s", amount, p.Size(), formatBytes(s.Memory), instead)}
	case need.TooWide:
		return &InputError{"size", fmt.Sprintf("be would need %s of memory, and cannot number so many rows; %s", amount, instead)}
	}
	return nil
}
