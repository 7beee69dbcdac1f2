package memetic

import (
	"cmp"
	"image"
	"slices"

	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/paper/tabu"
	"stilllife/core/watch"
)

// A story tells the run's observer how one board is made. It only reads the search.
// It is nil for a board that nobody follows, and its methods then do nothing.
type story struct {
	*evolution
	// step is the latest stage, but for the population.
	step watch.Breeding
}

// newStory is nil unless the observer may want some stage of the next board.
func (b *breeder) newStory() *story {
	if !b.watched || !b.run.Paced() && !b.run.Wants(watch.Population) && !b.run.Wants(watch.Recombinations) && !b.run.Wants(watch.Elimination) {
		return nil
	}
	return &story{b.evolution, watch.Breeding{Child: b.run.Iterations()}}
}

func (s *story) selected(parents []member) {
	if s != nil {
		s.step.Parents = s.members(parents)
		s.advance(watch.Selection, s.step.Parents)
	}
}

// copied notes that the child is not recombined, but starts as its first parent.
func (s *story) copied() {
	if s != nil {
		s.advance(watch.Crossover, s.step.Parents[:1])
	}
}

func (s *story) mutated(boards ...packed.Rows) {
	if s != nil {
		s.advance(watch.Mutation, s.describe(boards...))
	}
}

// recombined tells an optimal recombination, and then its elimination.
func (s *story) recombined(r *recombiner, parents []packed.Rows, child packed.Rows, domain Domain) {
	if s == nil {
		return
	}
	step := watch.Recombination{Lines: len(r.domain)}
	for _, origin := range family(parents, child, s.shape.Width, domain).Origins {
		step.Origins = append(step.Origins, watch.Origin(origin))
	}
	s.tellCrossover(step, s.step.After, child)
	bucket.Narrator{Run: s.run, Eliminator: &r.Eliminator, Child: s.step.Child}.TellAll(child)
}

// crossed tells a blind crossover. If that follows an elimination that found no still life, inVain is its recombiner.
func (s *story) crossed(child packed.Rows, cut image.Point, inVain *recombiner) {
	switch {
	case s == nil:
	case inVain == nil:
		s.tellCrossover(watch.Recombination{Cut: cut}, s.step.After[:2], child)
	case s.run.Alive(): // Otherwise the elimination may have been abandoned, and has shown nothing.
		s.tellCrossover(watch.Recombination{Cut: cut, Lines: len(inVain.domain)}, s.step.After, child)
		bucket.Narrator{Run: s.run, Eliminator: &inVain.Eliminator, Child: s.step.Child}.TellAll(nil)
	}
}

func (s *story) tellCrossover(step watch.Recombination, parents []watch.Member, child packed.Rows) {
	step.Child, step.Parents, step.Result = s.step.Child, parents, tabu.Describe(child, s.shape.Width)
	if s.run.Wants(watch.Recombinations) {
		s.run.Tell(step)
	}
	s.step.Recombination = &step
	s.advance(watch.Crossover, []watch.Member{step.Result})
}

func (s *story) improved(rows packed.Rows) {
	if s != nil {
		s.advance(watch.Improvement, s.describe(rows))
	}
}

// admitted is the one stage that is told to an observer who only looks in now and then.
func (s *story) admitted(child member, fate watch.Fate, dropped member) {
	if s == nil || !s.run.Wants(watch.Population) {
		return
	}
	s.step.Stage, s.step.Fate = watch.Replacement, fate
	s.step.Before, s.step.After = s.step.After, s.members([]member{child})
	if fate == watch.Replaced {
		s.step.Dropped = s.members([]member{dropped})[0]
	}
	s.tellWithPopulation(s.step)
}

// advance moves on to a stage that has given some boards.
func (s *story) advance(stage watch.Stage, boards []watch.Member) {
	s.step.Stage, s.step.Before, s.step.After = stage, s.step.After, boards
	if s.step.Parents != nil && s.run.Paced() && s.run.Wants(watch.Population) {
		s.tellWithPopulation(s.step)
	}
}

// tellEnd leaves the observer with the last population.
func (e *evolution) tellEnd() {
	if e.Population && e.run.Observed() {
		e.run.Stop()
		e.tellWithPopulation(watch.Breeding{Child: e.run.Iterations(), Stage: watch.Finished})
	}
}

func (e *evolution) tellWithPopulation(step watch.Breeding) {
	e.population.mu.Lock()
	step.Members, step.Size, step.Restarts = e.members(e.population.members), e.population.size, e.population.restarts
	e.population.mu.Unlock()
	slices.SortStableFunc(step.Members, func(a, b watch.Member) int { return cmp.Compare(a.Fitness, b.Fitness) })
	e.run.Tell(step)
}

// members shares their rows with the observer, since those never change.
func (e *evolution) members(members []member) []watch.Member {
	told := make([]watch.Member, len(members))
	for i, m := range members {
		told[i] = watch.Member{Board: watch.Board{Width: e.shape.Width, Rows: m.rows}, Score: watch.Score(m.Score)}
	}
	return told
}

// describe copies boards that the search is still changing.
func (e *evolution) describe(boards ...packed.Rows) []watch.Member {
	told := make([]watch.Member, len(boards))
	for i, rows := range boards {
		told[i] = tabu.Describe(rows, e.shape.Width)
	}
	return told
}
