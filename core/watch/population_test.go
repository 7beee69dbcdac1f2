package watch_test

import (
	"cmp"
	"slices"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/watch"
)

func TestEachChildsLinesAreItsParents(t *testing.T) {
	optimal, blind := 0, 0
	for _, method := range []core.Method{core.EA, core.MABE, core.MABE2F} {
		r, s := following(watch.Recombinations), repeatable(method, 200)
		s.Moves = 0.3 // Some parents then stay unstable.
		r.solve(t, square(9), s)
		for _, step := range stepsOf[watch.Recombination](r) {
			checkScore(t, step.Result)
			child := step.Result.Unpacked()
			for y, origin := range step.Origins {
				source := step.Parents[origin.Parent].Unpacked()
				if origin.Column {
					source = source.Orient(life.Transpose)
				}
				if origin.Mirrored {
					source = source.Orient(life.FlipLeftRight)
				}
				if source.Rows()[origin.Line] != child.Rows()[y] {
					t.Fatalf("%s: row %d of child %d is not %+v", method, y, step.Child, origin)
				}
			}
			if step.Origins != nil {
				optimal++
				continue
			}
			blind++
			for i := range 81 {
				x, y, parent := i%9, i/9, step.Parents[1]
				if (x < step.Cut.X) == (y < step.Cut.Y) {
					parent = step.Parents[0]
				}
				if child.At(x, y) != parent.Unpacked().At(x, y) {
					t.Fatalf("%s: cell (%d, %d) of child %d is not from its side of the cut %v", method, x, y, step.Child, step.Cut)
				}
			}
		}
	}
	if optimal < 50 || blind < 50 {
		t.Errorf("a weak sample: %d optimal children and %d blind ones", optimal, blind)
	}
}

func holds(members []watch.Member, m watch.Member) bool {
	return slices.ContainsFunc(members, func(other watch.Member) bool { return slices.Equal(other.Rows, m.Rows) })
}

// The run has two threads, of which the second has to wait.
func TestThePopulationChangesOnlyAsItsStepsSay(t *testing.T) {
	r, s := following(watch.Population), repeatable(core.MABE, 300)
	s.Threads = 2
	r.solve(t, square(8), s)
	var members []watch.Member
	var stages []watch.Stage
	fates := map[watch.Fate]int{}
	for _, step := range stepsOf[watch.Breeding](r) {
		stages = append(stages, step.Stage)
		if step.Stage == watch.Selection && slices.ContainsFunc(step.Parents, func(p watch.Member) bool { return !holds(members, p) }) {
			t.Fatalf("a parent of child %d is no member", step.Child)
		}
		if step.Stage == watch.Replacement {
			checkStages(t, step, stages)
			members, stages = replay(t, members, step), nil
			fates[step.Fate]++
		}
		sorted := slices.IsSortedFunc(step.Members, func(a, b watch.Member) int { return cmp.Compare(a.Fitness, b.Fitness) })
		if !sorted || len(members) != len(step.Members) || slices.ContainsFunc(members, func(m watch.Member) bool { return !holds(step.Members, m) }) {
			t.Fatalf("at stage %d of child %d, the population does not follow from the steps", step.Stage, step.Child)
		}
	}
	if len(fates) != 4 || !slices.Equal(stages, []watch.Stage{watch.Finished}) {
		t.Errorf("the fates were %v, and the last stages %v", fates, stages)
	}
}

func checkStages(t *testing.T, step watch.Breeding, stages []watch.Stage) {
	t.Helper()
	want := []watch.Stage{watch.Selection, watch.Mutation, watch.Crossover, watch.Improvement, watch.Replacement}
	if step.Parents == nil {
		want = want[4:]
	} else if step.Recombination == nil {
		want[1], want[2] = want[2], want[1]
	}
	if !slices.Equal(stages, want) {
		t.Fatalf("child %d went through the stages %v", step.Child, stages)
	}
}

// replay applies a child's fate to the population.
func replay(t *testing.T, members []watch.Member, step watch.Breeding) []watch.Member {
	t.Helper()
	child := step.After[0]
	checkScore(t, child)
	switch {
	case step.Fate == watch.Restarted:
		return nil
	case holds(members, child) != (step.Fate == watch.Duplicate):
		t.Fatalf("child %d has the wrong fate %d", step.Child, step.Fate)
	case step.Fate == watch.Duplicate:
		return members
	case slices.ContainsFunc(members, func(m watch.Member) bool { return step.Fate == watch.Replaced && m.Fitness > step.Dropped.Fitness }):
		t.Fatalf("child %d has not replaced the worst", step.Child)
	}
	return append(slices.DeleteFunc(members, func(m watch.Member) bool { return slices.Equal(m.Rows, step.Dropped.Rows) }), child)
}
