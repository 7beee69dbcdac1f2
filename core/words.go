package core

import (
	"fmt"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Headline gives the board in a few words, as in "210 live · 52.5%". The
// wording of this and the other descriptions is for people, and may change.
func (r Record) Headline() string {
	switch res := r.Result; res.Status {
	case Optimal, Stable:
		if res.Error != nil {
			return fmt.Sprintf("A picture in %s live cells", comma(res.Live))
		}
		return fmt.Sprintf("%s live · %.1f%%", comma(res.Live), 100*float64(res.Live)/float64(max(r.Problem.Area(), 1)))
	case Unstable:
		switch broken := r.Problem.model().Check(res.Board).Broken; broken {
		case model.TheRule, "":
			return fmt.Sprintf("Not a still life · %s", plural(res.Violations, "unstable cell"))
		case model.OnePiece:
			return fmt.Sprintf("Not in one piece · %s", plural(res.Board.Islands(), "island"))
		default:
			return fmt.Sprintf("Breaks %s · %s to blame", broken, plural(res.Violations, "cell"))
		}
	case Infeasible:
		return "No still life exists" + onlyIf(r.Problem.Connected, " in one piece")
	default:
		return "No board yet"
	}
}

// Verdict says what is proved.
func (r Record) Verdict() string {
	switch res := r.Result; {
	case res.Status == Optimal:
		return "Proved optimal"
	case res.Status == Infeasible && len(res.Trouble) > 0:
		return "Proved impossible, " + near(res.Trouble[0])
	case res.Status == Infeasible:
		return "Proved impossible"
	case res.Status == Stable && res.Error != nil && res.Live > 0:
		return fmt.Sprintf("A still life, within %.1f%% of the picture's shades", 100**res.Error)
	case res.Status == Stable && !r.Problem.Goal.CountsCells():
		return "A still life"
	case res.Status == Stable && res.Bound != nil:
		return fmt.Sprintf("Stable; none can have %s %s", r.Problem.Goal.spec().beyondBound, comma(*res.Bound))
	case res.Status == Stable:
		return "Stable, not proved best"
	case res.Status == Unstable:
		return "Unstable"
	default:
		return "Nothing proved"
	}
}

// Kind says whether a still life is strict, and may take most of a second. It is empty where Shape is.
func (r Record) Kind() life.Kind {
	if !r.Result.Status.StillLife() || r.Problem.Goal.Shaded() {
		return ""
	}
	return r.Problem.Rule.Kind(r.Result.Board)
}

// KindWords names a kind for people. It is empty if the kind is.
func KindWords(kind life.Kind) string {
	switch kind {
	case "":
		return ""
	case life.Constellation:
		return "a constellation"
	case life.Undecided:
		return "strict or not: undecided"
	}
	return "a " + string(kind) + " still life"
}

// Shape gives the islands of a still life and the box around them; it is empty for any other board, or a picture.
func (r Record) Shape() string {
	if !r.Result.Status.StillLife() || r.Result.Live == 0 || r.Problem.Goal.Shaded() {
		return ""
	}
	box := r.Result.Board.LiveRect()
	return fmt.Sprintf("%s in %d × %d", plural(r.Result.Board.Islands(), "island"), box.Dx(), box.Dy())
}

// Conditions names what a result holds for, beyond the size; it is empty for
// the plain problem.
func (p Problem) Conditions() string { return FlagWords.Conditions(p) }

// Conditions is Problem.Conditions in these words.
func (v Vocabulary) Conditions(p Problem) string {
	var parts []string
	for _, f := range featureSpecs {
		if words := f.words(v, p); f.narrows && words != "" {
			parts = append(parts, words)
		}
	}
	if added := p.AddedPins(); added > 0 {
		parts = append(parts, plural(added, "pin")+" that the symmetry adds")
	}
	if parts == nil {
		return ""
	}
	return "With " + strings.Join(parts, " and ")
}

// Pace gives the time, the speed, and why the run ended if no proof ended it.
func (r Record) Pace() string { return FlagWords.Pace(r) }

// Pace is Record.Pace in these words.
func (v Vocabulary) Pace(r Record) string {
	res := r.Result
	parts := []string{FormatDuration(res.Elapsed)}
	rate := func(count int64, what string) {
		value, prefix := humanize.ComputeSI(float64(count) / res.Elapsed.Seconds())
		parts = append(parts, fmt.Sprintf("%.3g%s %s a second", value, prefix, what))
	}
	switch {
	case res.Elapsed <= 0:
	case res.States > 0 && !r.Settings.Method.spec().makesBoards:
		rate(res.States, v.either("states", "partial boards"))
	case float64(res.Iterations) >= res.Elapsed.Seconds() && r.Settings.Method.IterationName() != "":
		rate(res.Iterations, r.Settings.Method.IterationName())
	}
	if why := endingWords[res.Ending]; why != "" {
		parts = append(parts, why)
	}
	return strings.Join(parts, " · ")
}

var endingWords = map[Ending]string{
	EndTarget:     "target reached",
	EndTime:       "time is up",
	EndIterations: "iterations used up",
	EndWork:       "work used up",
	EndMemory:     "too large to prove in this memory",
	EndCancelled:  "stopped",
	EndError:      "ended by an internal error",
}

// FormatDuration rounds a time for reading.
func FormatDuration(d time.Duration) string {
	switch {
	case d < 995*time.Millisecond:
		return fmt.Sprintf("%.2f s", d.Seconds())
	case d < time.Minute:
		return fmt.Sprintf("%.1f s", d.Seconds())
	case d < time.Hour:
		return fmt.Sprintf("%d min %d s", d/time.Minute, d%time.Minute/time.Second)
	}
	return fmt.Sprintf("%d h %d min", d/time.Hour, d%time.Hour/time.Minute)
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func comma(n int) string { return humanize.Comma(int64(n)) }
