package core

import (
	"fmt"

	"stilllife/core/life"
)

// Literature says what is published for the problem, and by whom if that is not the usual table. It is empty if nothing is.
func (p Problem) Literature() string {
	switch least, most, ok := p.publishedRange(); {
	case !ok:
		return ""
	case p.Corrected():
		return fmt.Sprintf("The published optimum is %d live cells, but this program has proved that %d is the most", least+1, least)
	case least < most:
		return fmt.Sprintf("The published range is %s to %s live cells%s", comma(least), comma(most), p.sourceNote())
	default:
		return fmt.Sprintf("The published optimum is %s live cells%s", comma(least), p.sourceNote())
	}
}

func (p Problem) sourceNote() string {
	return onlyIf(p.Connected, " ("+life.ConnectedSource+")")
}

// Corrected reports whether Published gives our own proved value, which is one under that in print.
func (p Problem) Corrected() bool {
	_, published := p.Published()
	return published && !p.Connected && life.OptimumNote(p.Width, p.Height) != ""
}

// Standing compares a still life with what is published; it is empty if
// either is missing.
func (r Record) Standing() string {
	least, most, ok := r.Problem.publishedRange()
	if !ok || !r.Result.Status.StillLife() {
		return ""
	}
	text, span := "Matches the published optimum", fmt.Sprintf("the published range, %s to %s", comma(least), comma(most))
	switch live := r.Result.Live; {
	case r.Result.Bound != nil && *r.Result.Bound < least:
		return fmt.Sprintf("%d short of the published %d, which this run proves impossible", least-live, least)
	case live == least && r.Problem.Corrected():
		text = fmt.Sprintf("The published optimum is %d, which this program has proved impossible", least+1)
	case live < least && r.Problem.Corrected():
		text = fmt.Sprintf("%d short of %d, our correction of the published %d", least-live, least, least+1)
	case live > most:
		text = fmt.Sprintf("%d above the published optimum", live-most)
	case least < most && live < least:
		text = fmt.Sprintf("%s short of %s", comma(least-live), span)
	case least < most && r.Result.Status == Optimal:
		text = "Settles " + span
	case least < most:
		text = "Within " + span
	case live < least:
		text = fmt.Sprintf("%s short of the published optimum, %s", comma(least-live), comma(least))
	}
	return text + r.Problem.sourceNote()
}
