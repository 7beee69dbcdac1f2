package core

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/option"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
)

// support refuses the features that a method does not list, and names the methods that take them.
func (v Vocabulary) support(m Method, p Problem) error {
	refusal := func(m Method) error { return v.supports(v.theMethod(m), p, m.spec().supports) }
	err, refused := errors.AsType[*InputError](refusal(m))
	if !refused {
		return nil
	}
	able := slices.DeleteFunc(Methods(), func(m Method) bool { return refusal(m) != nil })
	return &InputError{err.Field, err.Reason + "; use " + strings.Join(option.Names(able[:min(len(able), 2)], v.Method), " or ")}
}

func (v Vocabulary) theMethod(m Method) string { return v.either("the method ", "") + v.Method(m) }

// leastMemory is what the engine needs.
const leastMemory = 16 << 20

func fitsEngine(v Vocabulary, p Problem, s Settings) error {
	if _, counted := s.Target.Live(p); counted && !p.Goal.CountsCells() {
		return &InputError{"target", p.Goal.spec().title + " does not stop at a number of live cells" + v.either("; give none", "")}
	}
	if s.Memory < leastMemory {
		return &InputError{"memory", fmt.Sprintf("%s needs at least %s of memory, not %s", v.Method(s.Method), formatBytes(leastMemory), formatBytes(s.Memory))}
	}
	return nil
}

func fitsProof(v Vocabulary, p Problem, s Settings) error {
	if s.Target == TargetPublished {
		return &InputError{"target", v.Method(s.Method) + " does not read the published optimum" + v.either("; give a number or none", ", so it cannot stop there")}
	}
	return fitsEngine(v, p, s)
}

func fitsHeuristic(v Vocabulary, p Problem, s Settings) error {
	if max(p.Width, p.Height) > packed.MaxSide {
		return &InputError{"size", fmt.Sprintf("%s does not support sides over %d; use %s or %s", v.theMethod(s.Method), packed.MaxSide, v.Method(Auto), v.Method(Exact))}
	}
	return nil
}

func fitsRows(v Vocabulary, p Problem, s Settings) error {
	need := bucket.NeedsOf(p.model())
	amount := "over 1 EiB"
	if need.Memory < humanize.EiByte {
		amount = "about " + humanize.IBytes(uint64(need.Memory))
	}
	name, instead := v.Method(s.Method), v.either("use exact, which proves far larger boards, or auto", v.Method(Auto)+" proves far larger boards")
	switch {
	case need.Memory > float64(s.Memory):
		amount += v.either(" for size ", " of memory for ") + v.size(p)
		return &InputError{"memory", fmt.Sprintf("%s would need %s, and the limit is %s; %s", name, amount, formatBytes(s.Memory), instead)}
	case need.TooWide:
		return &InputError{"size", fmt.Sprintf("%s would need %s of memory, and cannot number so many rows; %s", name, amount, instead)}
	}
	return nil
}
