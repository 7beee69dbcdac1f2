package study

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"stilllife/core"
	"stilllife/core/safefile"
)

// Progress counts the runs of a shard.
type Progress struct {
	Done, Total int
	Left        time.Duration // an estimate; 0 until there is one
	Crowded     bool          // other programs have taken so much of the cores that the times are spoilt
}

// Run is RunWithin a capacity of so many runs at once.
func (s *Study) Run(ctx context.Context, shard Shard, workers int, report func(Progress)) error {
	return s.RunWithin(ctx, shard, Capacity{Runs: workers}, report)
}

// RunWithin does the shard's missing runs, and saves each as it ends. It tells
// report of each, one call at a time. Runs cut short by ctx are dropped, and
// done again the next time.
func (s *Study) RunWithin(ctx context.Context, shard Shard, capacity Capacity, report func(Progress)) error {
	capacity = capacity.Here()
	workers := s.plan.AtOnce(capacity)
	missing, total := s.missing(shard)
	perRun := s.plan.Longest(workers) / time.Duration(s.plan.Total())
	progress := Progress{Done: total - len(missing), Total: total, Left: perRun * time.Duration(len(missing))}
	report(progress)
	if len(missing) == 0 {
		return nil
	}
	if err := os.MkdirAll(filepath.Join(s.dir, runsDir), 0o777); err != nil {
		return fmt.Errorf("cannot write the study: %w", err)
	}
	if err := safefile.Check(s.runPath(missing[0])); err != nil {
		return err
	}

	var mu sync.Mutex
	var spent time.Duration
	memory, usedBefore := semaphore.NewWeighted(capacity.Memory), processorTime()
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(capacity.Runs)
	for _, place := range missing {
		record := s.record(place)
		claim := capacity.claim(record.Settings)
		if memory.Acquire(running, claim) != nil {
			break
		}
		group.Go(func() (err error) {
			defer memory.Release(claim)
			if record.Result, err = core.Solve(running, record.Problem, record.Settings, nil); err != nil || record.Result.Ending == core.EndCancelled {
				return err
			}
			mu.Lock()
			defer mu.Unlock()
			spent += record.Result.Elapsed
			progress.Crowded = progress.Crowded || crowded(spent.Seconds(), (processorTime()-usedBefore).Seconds())
			if err := s.save(place, record, progress.Crowded); err != nil {
				return err
			}
			progress.Done++
			left := total - progress.Done
			progress.Left = spent / time.Duration(len(missing)-left) * time.Duration((left+workers-1)/workers)
			report(progress)
			return nil
		})
	}
	return group.Wait()
}

// missing goes through all the groups before it comes to their next run, so that results fill in evenly.
func (s *Study) missing(shard Shard) (slots []slot, total int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	groups := s.plan.groups()
	for number := range s.plan.Runs {
		for i, g := range groups {
			if !shard.holds(s.plan.Runs, i, number) {
				continue
			}
			total++
			if _, done := s.finished[slot{g, number}]; !done {
				slots = append(slots, slot{g, number})
			}
		}
	}
	return slots, total
}
