package core

import (
	"slices"
	"time"

	"stilllife/core/internal/model"
)

const maxSamples = 600

// history remembers a run of any length in bounded space. It only ever appends
// to its slices or replaces them, so results can share them.
type history struct {
	trace   []Sample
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
	sample := Sample{Time: at, Violations: s.Violations, Bound: s.Bound, Error: s.Error, Census: (*Census)(s.Census)}
	if s.Stable() {
		live := s.Live
		sample.Live = &live
	}
	h.trace = append(h.trace, sample)
	if len(h.trace) > maxSamples {
		h.trace = thin(h.trace)
	}
}

// thin drops each sample that the next follows within 5% of its time. That
// leaves fewer than 500 between a microsecond and an hour.
func thin(trace []Sample) []Sample {
	var kept []Sample
	for _, sample := range slices.Backward(trace) {
		if len(kept) == 0 || sample.Time+sample.Time/20 < kept[len(kept)-1].Time {
			kept = append(kept, sample)
		}
	}
	slices.Reverse(kept)
	return kept
}
