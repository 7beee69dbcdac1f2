package core

import (
	"fmt"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
)

// These say what a method cannot take; its row in methodSpecs names one.

func lacks(s Settings, field, what string) error {
	return &InputError{field, fmt.Sprintf("the method %s does not support %s; use auto or exact", s.Method, what)}
}

// leastMemory is what the engine needs.
const leastMemory = 16 << 20

func refuseEngine(_ Problem, s Settings) error {
	if s.Memory < leastMemory {
		return &InputError{"memory", fmt.Sprintf("%s needs at least %s, not %s", s.Method, formatBytes(leastMemory), formatBytes(s.Memory))}
	}
	return nil
}

func refuseProof(p Problem, s Settings) error {
	if s.Target == TargetPublished {
		return &InputError{"target", fmt.Sprintf("%s does not read the published optimum; give a number or none", s.Method)}
	}
	return refuseEngine(p, s)
}

func refuseHeuristic(p Problem, s Settings) error {
	switch {
	case !p.Rule.IsLife():
		return lacks(s, "rule", "the rule "+p.Rule.String()+", only Life")
	case p.symmetric():
		return lacks(s, "symmetry", "the symmetry "+string(p.Symmetry))
	case p.Goal == Fewest:
		return lacks(s, "goal", "the goal min")
	case max(p.Width, p.Height) > packed.MaxSide:
		return lacks(s, "size", fmt.Sprintf("sides over %d", packed.MaxSide))
	}
	return nil
}

func refuseBE(p Problem, s Settings) error {
	switch {
	case p.symmetric():
		return lacks(s, "symmetry", "the symmetry "+string(p.Symmetry))
	case !p.Start.IsZero():
		return lacks(s, "start", "a start board")
	}
	need := bucket.Memory(p.Rule, p.Width, p.Height)
	amount := "over 1 EiB"
	if need < humanize.EiByte {
		amount = "about " + humanize.IBytes(uint64(need))
	}
	const instead = "use exact, which proves far larger boards, or auto"
	switch {
	case need > float64(s.Memory):
		return &InputError{"memory", fmt.Sprintf("be would need %s for size %s, and the limit is %s; %s", amount, p.Size(), formatBytes(s.Memory), instead)}
	case min(p.Width, p.Height) > bucket.MaxWidth:
		return &InputError{"size", fmt.Sprintf("be would need %s of memory, and takes a shorter side of at most %d; %s", amount, bucket.MaxWidth, instead)}
	}
	return nil
}

func refusePicture(p Problem, s Settings) error {
	if s.Method.spec().match == nil {
		return &InputError{"goal", fmt.Sprintf("the method %s does not support pictures; use auto", s.Method)}
	}
	if _, counted := s.Target.Live(p); counted {
		return &InputError{"target", "a picture does not stop at a number of live cells; give none"}
	}
	return nil
}
