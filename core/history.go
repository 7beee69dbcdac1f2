package core

import (
	"slices"
	"time"

	"stilllife/core/internal/model"
)

// A trace is thinned each time that it has grown by thinningInterval samples. It keeps every improvement while it has at most mostSamples.
const thinningInterval, mostSamples = 600, 4000

// history remembers a run of any length in bounded space. It only ever appends
// to its slices or replaces them, so results can share them.
type history struct {
	trace []Sample
	// thinned is the length of the trace after it was last thinned.
	thinned int
	film    []Frame
	changes []Change
	foundAt time.Duration
	best    model.State
}

// note records an improvement at once, and otherwise samples ever more rarely,
// to suit a logarithmic time axis.
func (h *history) note(at time.Duration, s model.State, force bool) {
	if s.Error != h.best.Error {
		h.best, h.foundAt = s, at
		// A picture improves all the time, and takes long to pack.
		if n := len(h.film); n == 0 || at > h.film[n-1].Time*3/2 {
			h.film = withFrame(h.film, newFrame(at, s.Incumbent), leastPictureFrames)
		}
	} else if !s.Incumbent.IsZero() && (h.best.Incumbent.IsZero() || s.Live != h.best.Live || s.Violations != h.best.Violations) {
		h.best, h.foundAt = s, at
		h.film = withFrame(h.film, newFrame(at, s.Incumbent), leastFrames)
	}
	if n := len(h.trace); !force && n > 0 && at < h.trace[n-1].Time+h.trace[n-1].Time/30 {
		return
	}
	sample := Sample{Time: at, Work: s.States, Violations: s.Violations, Bound: s.Bound, Error: s.Error, Census: (*Census)(s.Census)}
	if s.Stable() {
		live := s.Live
		sample.Live = &live
	}
	h.trace = append(h.trace, sample)
	if len(h.trace) > h.thinned+thinningInterval {
		h.trace = thin(h.trace, len(h.trace) <= mostSamples)
		h.thinned = len(h.trace)
	}
}

// thin drops each sample that the next follows within 5% of its time, unless it is an improvement and those are spared.
// That leaves fewer than 500 others between a microsecond and an hour.
func thin(trace []Sample, spareImprovements bool) []Sample {
	var kept []Sample
	for i, sample := range slices.Backward(trace) {
		spared := spareImprovements && (i == 0 || sample.improvesOn(trace[i-1]))
		if spared || len(kept) == 0 || sample.Time+sample.Time/20 < kept[len(kept)-1].Time {
			kept = append(kept, sample)
		}
	}
	slices.Reverse(kept)
	return kept
}
