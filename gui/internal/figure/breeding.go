package figure

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"stilllife/core/watch"
)

// This file has the words for the stages of a population.

func breedingTitle(step watch.Breeding) string {
	title := titled(childName(step.Child), strings.ToLower(stageNames[step.Stage]))
	switch {
	case step.Stage == watch.Finished:
		title = "The last population"
	case step.Parents == nil:
		title = fmt.Sprintf("Board %s · a founder", number(step.Child))
	}
	if step.Restarts > 0 {
		title += " · " + count(step.Restarts, "restart")
	}
	return title
}

func breedingSentence(step watch.Breeding) string {
	switch step.Stage {
	case watch.Selection:
		var places []string
		for _, parent := range step.Parents {
			places = append(places, strconv.Itoa(placeOf(step.Members, parent)+1))
		}
		return fmt.Sprintf("The parents are the members in places %s. Each was the fitter of two that were drawn at random.", series(places))
	case watch.Mutation:
		return mutationSentence(step)
	case watch.Crossover:
		if step.Recombination == nil {
			return "This child is not recombined. It starts as a copy of parent A, with " + ScoreWords(step.After[0].Score) + "."
		}
		return recombinationSentence(*step.Recombination)
	case watch.Improvement:
		before, after := step.Before[0], step.After[0]
		if after.Fitness == before.Fitness {
			return "Tabu search found nothing better, so the child stays at " + ScoreWords(after.Score) + "."
		}
		return fmt.Sprintf("Tabu search changed %s, which took the child from %s to %s.", count(changedCells(before, after), "cell"), ScoreWords(before.Score), ScoreWords(after.Score))
	case watch.Replacement:
		return replacementSentence(step)
	}
	stable := 0
	for _, m := range step.Members {
		if m.Violations == 0 {
			stable++
		}
	}
	return fmt.Sprintf("The run has ended after %s. Still lifes make up %s of its %s.", count(int(step.Child), "board"), number(stable), count(len(step.Members), "member"))
}

func changedCells(before, after watch.Member) (changed int) {
	for y, row := range before.Rows {
		changed += bits.OnesCount64(row ^ after.Rows[y])
	}
	return changed
}

func mutationSentence(step watch.Breeding) string {
	var changes []string
	for i, after := range step.After {
		if changed := changedCells(step.Before[i], after); changed > 0 && len(step.After) == 1 {
			return fmt.Sprintf("Mutation changed %s of the child, which now has %s.", count(changed, "cell"), ScoreWords(after.Score))
		} else if changed > 0 {
			changes = append(changes, fmt.Sprintf("%s of %s", count(changed, "cell"), letter(i)))
		}
	}
	if changes == nil {
		return "Mutation changed nothing this time."
	}
	return fmt.Sprintf("Mutation changed %s. It works on copies of the parents, so that it cannot spoil the child.", series(changes))
}

func replacementSentence(step watch.Breeding) string {
	subject := "The child, with "
	if step.Parents == nil {
		subject = "This founder, with "
	}
	subject += ScoreWords(step.After[0].Score) + ","
	place := placeOf(step.Members, step.After[0]) + 1
	switch step.Fate {
	case watch.Added:
		return fmt.Sprintf("%s takes place %d, as there was room for it.", subject, place)
	case watch.Replaced:
		return fmt.Sprintf("%s takes place %d. It replaces the worst member, which had %s.", subject, place, ScoreWords(step.Dropped.Score))
	case watch.Duplicate:
		return fmt.Sprintf("%s is turned away, since the member in place %d is the same board.", subject, place)
	}
	return "Too many children in a row were no better than the fittest member, so the population is emptied and founded afresh. The run keeps its best board."
}
