package relax

// A leap proves what a diagram that is too large to refine would show further in. It makes
// laps from that base, which hold one layer at a time, with ever more slack until one gets round.
//
// A lap has its whole slack at the start, where it would be far too wide if the waste that is to come
// were not known. So under much slack, laps first start at cuts near the end, and then further back.
// Each learns what the rest of the way must cost, which prunes those after it. That is Russian doll search.
type leap struct {
	base       *Diagram
	increments []*Increment
	// The base holds every ring within the cutoff.
	cutoff int
	// owed has, for each layer, a reduced cost that no way on from it is under.
	owed []int
	// cuts are the layers that laps have yet to start from in this round, and tooWide those that have to wait for the next.
	cuts, tooWide []int
	// width is the most arcs that a lap of this round may have between two layers, and limit the most in any round.
	width, limit int

	// lap is nil between two.
	lap  *Lap
	busy bool
	// found has the cheapest rings once the leap is over, unless they are too many.
	found *Diagram
}

const (
	// The laps of lastCut have all the increments at the seam, so that their ends can meet.
	lastCut = -1
	// Up to plainSlack, laps from cuts cost more than they spare. Above it there is a leg for each unit.
	plainSlack = 2
	// If the increments hold more than seamBits at the seam, a lap in which they join one by one is far narrower.
	seamBits = 8
	// shortestLeg lets the increments join.
	shortestLeg = 12
	// Narrow laps learn most of what is owed. So the first round has firstWidth, and each later one widthGrowth times as much.
	firstWidth, widthGrowth = 1_000_000, 4
	// So many arcs that are merely kept take the memory of one that a lap works on.
	keptArcs = 3
	// leapStepArcs is the work after which a step lets the border choose its next job.
	leapStepArcs = 2_000_000
)

func newLeap(base *Diagram, increments []*Increment, cutoff, limit int) *leap {
	l := &leap{base: base, increments: increments, cutoff: cutoff, owed: make([]int, len(base.Layers)), width: limit, limit: limit}
	if slack, layers := cutoff-base.LowerBound, len(base.Layers)-1; slack > plainSlack {
		legs := min(slack+1, layers/shortestLeg)
		for leg := legs - 1; leg > 0; leg-- {
			l.cuts = append(l.cuts, leg*layers/legs)
		}
		l.width = min(firstWidth, limit)
	}
	if l.cuts != nil || heldBits(increments, 1) > seamBits {
		l.cuts = append(l.cuts, 0)
	}
	l.cuts = append(l.cuts, lastCut)
	return l
}

func (l *leap) over() bool { return len(l.cuts) == 0 || l.lowerBound() > l.cutoff }

func (l *leap) lowerBound() int { return min(l.base.LowerBound+l.owed[0], l.cutoff+1) }

// slack is that of the present lap: the least that is not refuted from its cut on.
func (l *leap) slack() int { return l.owed[max(l.cuts[0], 0)] }

// slackAt is what a path may have spent when it comes to a layer.
func (l *leap) slackAt(layer int) int { return l.slack() - l.owed[layer] }

// owe records that no way on from the present cut, and so from none before it, has a lower reduced cost.
func (l *leap) owe(reducedCost int) {
	for t := range max(l.cuts[0], 0) + 1 {
		l.owed[t] = max(l.owed[t], reducedCost)
	}
}

// goOn goes on with a lap for a while. Other work has shown that no board has a path under known.
func (l *leap) goOn(w *Worker, known int) {
	if l.lap == nil {
		l.startLap(known)
	}
	for until := w.Work + leapStepArcs; w.Work < until && !l.lap.Finished(); {
		arcs, fits := l.lap.Cross(w, l.slackAt(l.lap.layer+1))
		switch {
		case !fits:
			l.putOff()
			return
		case len(arcs) == 0:
			l.refute()
			return
		}
		if l.lap.MoveOn(arcs); l.lap.Kept > keptArcs*l.limit {
			l.lap.Made = nil // It may still die out, which is a proof.
		}
	}
	if l.lap.Finished() {
		l.conclude(w)
	}
}

func (l *leap) startLap(known int) {
	if l.cuts[0] <= 0 {
		l.owe(min(known, l.cutoff) - l.base.LowerBound)
	}
	if l.cuts[0] == lastCut {
		l.lap = FullLap(l.base, l.increments, l.width)
	} else {
		l.lap = lapFrom(l.cuts[0], l.base, l.increments, l.width)
	}
}

func (l *leap) refute() {
	l.owe(l.slack() + 1)
	l.lap = nil
}

// conclude follows a lap that has got round. If that was from the last cut, its ends may yet fail to meet.
func (l *leap) conclude(w *Worker) {
	if l.cuts[0] != lastCut {
		l.nextCut()
		return
	}
	if made := l.lap.Made; made != nil {
		if w.Reduce(made, l.slack()) {
			l.found = w.Prune(made, l.lowerBound())
		}
		if l.found == nil || !w.hasRing(l.found, l.lowerBound()) {
			l.found = nil
			l.refute()
			return
		}
	}
	l.lap, l.cuts = nil, nil
}

// putOff leaves the present cut to the next round. A full lap is no narrower than a lap from the seam.
func (l *leap) putOff() {
	if l.cuts[0] == 0 {
		l.tooWide, l.cuts = append(l.tooWide, 0), l.cuts[1:]
	}
	l.tooWide = append(l.tooWide, l.cuts[0])
	l.nextCut()
}

func (l *leap) nextCut() {
	l.lap, l.cuts = nil, l.cuts[1:]
	if len(l.cuts) == 0 && l.width < l.limit {
		l.cuts, l.tooWide, l.width = l.tooWide, nil, min(l.width*widthGrowth, l.limit)
	}
}
