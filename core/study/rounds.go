package study

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"time"

	"stilllife/core"
	"stilllife/core/study/internal/tuner"
)

// This file plays a tuning as a series of rounds, each of which is a study of some candidates. Every choice follows from the
// seed and from the results of whole rounds, so it does not depend on the number of cores, and a stopped tuning resumes by being played again.

// The names of the two candidates of a final.
const startName, leaderName = "Your settings", "Tuned"

// tuningProgress is what a play has come to.
type tuningProgress struct {
	// searched has the rounds that played a part in the choice, and finals the others. The last of either may be unfinished.
	searched, finals []*Study
	leader           map[string]string
	influence        []float64
	finished         bool
}

// errUnfinished ends a play at a round that lacks some of its runs.
var errUnfinished = errors.New("the round is unfinished")

// Run does the missing runs, and saves each as it ends. It tells report of each, one call at a time.
func (t *Tuning) Run(ctx context.Context, capacity Capacity, report func(Progress)) error {
	open := func(name string, plan Plan) (*Study, error) {
		dir := filepath.Join(t.dir, name)
		if saved, err := ReadPlan(dir); err == nil {
			plan = saved // Its candidates stand, even if another release would now draw others.
		}
		return Begin(dir, plan)
	}
	began, doneAtFirst, doneBefore := time.Now(), t.Report().Done, 0
	return t.play(open, func(s *Study) error {
		defer func() { doneBefore += s.plan.Total() }()
		return s.RunWithin(ctx, Shard{}, capacity, func(p Progress) {
			p.Done, p.Total, p.Left = min(max(doneBefore+p.Done, doneAtFirst), t.plan.Runs), t.plan.Runs, 0
			if made := p.Done - doneAtFirst; made > 0 {
				p.Left = time.Since(began) / time.Duration(made) * time.Duration(p.Total-p.Done)
			}
			report(p)
		})
	})
}

// A player goes through the rounds of a tuning once.
type player struct {
	*Tuning
	// open returns the study of a round, and finish may do its missing runs.
	open   func(name string, plan Plan) (*Study, error)
	finish func(*Study) error
	search *tuner.Search
	now    tuningProgress
}

// play returns no error if it ends at an unfinished round.
func (t *Tuning) play(open func(name string, plan Plan) (*Study, error), finish func(*Study) error) error {
	start := t.free.valuesIn(t.plan.Settings)
	p := &player{Tuning: t, open: open, finish: finish, search: tuner.NewSearch(t.free.pointOf(start))}
	for i, runs := range t.stages {
		if err := p.playStage(i+1, tuner.Split(runs)); errors.Is(err, errUnfinished) {
			return nil
		} else if err != nil {
			return err
		}
	}
	p.now.finished = true
	p.publish()
	return nil
}

// publish never lets the report go back, as it would while a tuning that resumes plays its first rounds again.
func (p *player) publish() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.now.searched)+len(p.now.finals) >= len(p.progress.searched)+len(p.progress.finals) {
		p.progress = p.now
	}
}

func (p *player) playStage(stage int, budget tuner.Budget) error {
	var entrants []map[string]string
	if p.now.leader != nil {
		entrants = append(entrants, p.now.leader) // The leader of the stage before defends its place.
	}
	for i, size := range budget.Generations {
		if err := p.playGeneration(fmt.Sprintf("%d-generation-%d", stage, i+1), size); err != nil {
			return err
		}
	}
	for _, point := range p.search.Favourites() {
		values := p.free.valuesAt(point)
		if len(entrants) < budget.Entrants && !slices.ContainsFunc(entrants, func(other map[string]string) bool { return maps.Equal(other, values) }) {
			entrants = append(entrants, values)
		}
	}
	if err := p.playRace(stage, entrants, budget.HeatRuns); err != nil {
		return err
	}
	final := p.planOf(fmt.Sprintf("%d-final", stage), budget.Final, []Candidate{{startName, p.free.valuesIn(p.plan.Settings)}, {leaderName, p.now.leader}})
	final.Name = fmt.Sprintf("Tuning of %s at %s", core.PlainWords.Method(p.plan.Settings.Method), p.plan.Problem.Size())
	_, _, err := p.playRound(fmt.Sprintf("%d-final", stage), final, &p.now.finals)
	return err
}

func (p *player) playGeneration(name string, size int) error {
	var settings []map[string]string
	for _, point := range p.search.Draw(size, rand.New(rand.NewPCG(p.seedOf(name), 0))) {
		settings = append(settings, p.free.valuesAt(point))
	}
	settings, results, err := p.playRound(name, p.planOf(name, 1, numbered(settings)), &p.now.searched)
	if err != nil {
		return err
	}
	var trials []tuner.Trial
	for i, values := range settings {
		trials = append(trials, tuner.Trial{Point: p.free.pointOf(values), Result: results[i][0]})
	}
	p.search.Learn(trials)
	p.now.leader, p.now.influence = p.free.valuesAt(p.search.Centre()), p.search.Influence()
	return nil
}

// playRace drops the worse half of the entrants after each heat, by all the runs that each has had in the race.
func (p *player) playRace(stage int, entrants []map[string]string, heatRuns int) error {
	record := make([][]tuner.Result, len(entrants))
	for heat := 1; len(entrants) > 1; heat++ {
		name := fmt.Sprintf("%d-heat-%d", stage, heat)
		settings, results, err := p.playRound(name, p.planOf(name, heatRuns/len(entrants), numbered(entrants)), &p.now.searched)
		if err != nil {
			return err
		}
		for i := range min(len(results), len(record)) {
			results[i] = append(results[i], record[i]...)
		}
		entrants, record = nil, nil
		for _, i := range tuner.Standings(results)[:(len(results)+1)/2] {
			entrants, record = append(entrants, settings[i]), append(record, results[i])
		}
		p.now.leader = entrants[0]
	}
	p.now.leader = entrants[0]
	return nil
}

func numbered(settings []map[string]string) (candidates []Candidate) {
	for i, values := range settings {
		candidates = append(candidates, Candidate{fmt.Sprint("Setting ", i+1), values})
	}
	return candidates
}

// seedOf gives each round a seed of its own, so that no run of a final has played a part in the choice.
func (t *Tuning) seedOf(round string) uint64 {
	digest := sha256.Sum256(fmt.Appendf(nil, "%d %s", t.plan.Settings.Seed, round))
	return binary.BigEndian.Uint64(digest[:]) % 1e11
}

func (t *Tuning) planOf(round string, runs int, candidates []Candidate) Plan {
	plan := Plan{Methods: []core.Method{t.plan.Settings.Method}, Runs: runs, Settings: t.plan.Settings, Candidates: candidates}.WithProblem(t.plan.Problem)
	plan.Settings.Seed = t.seedOf(round)
	return plan
}

// playRound adds a round to a list, and returns the settings that it has run with the results of each.
func (p *player) playRound(name string, plan Plan, list *[]*Study) (settings []map[string]string, results [][]tuner.Result, _ error) {
	s, err := p.open(name, plan)
	if err != nil {
		return nil, nil, err
	}
	if s.plan.Settings.Seed != plan.Settings.Seed || len(s.plan.Candidates) != len(plan.Candidates) || s.plan.Runs < plan.Runs {
		return nil, nil, refusal(s.dir, "holds a study that is no round of this tuning; move it away to have the round repeated")
	}
	// Compare may have added runs to a final. They do not count, since the user chose to add them after seeing the result.
	s.plan.Runs, s.plan.Sizes = plan.Runs, plan.Sizes
	*list = append(*list, s)
	p.publish()
	if err := p.finish(s); err != nil {
		return nil, nil, err
	}
	groups := s.groups()
	if len(groups) < len(s.plan.Candidates) || slices.ContainsFunc(groups, func(g Group) bool { return g.Runs < plan.Runs }) {
		return nil, nil, errUnfinished
	}
	for _, g := range groups {
		settings, results = append(settings, g.Values), append(results, resultsOf(g))
	}
	return settings, results, nil
}

// resultsOf ranks the unstable boards by their faults, which leads the search towards still lifes where it has found none yet.
func resultsOf(g Group) (results []tuner.Result) {
	for _, r := range g.Records {
		score, stable := Outcome(r)
		switch {
		case !stable && r.Result.Status != core.Unstable: // It has no board at all.
			score = -math.MaxFloat64
		case !stable:
			score = -float64(r.Result.Violations)
		case g.goal().Minimises():
			score = -score
		}
		results = append(results, tuner.Result{Stable: stable, Score: score})
	}
	return results
}
