package study

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"stilllife/core"
	"stilllife/core/safefile"
)

// Progress counts the runs of a shard.
type Progress struct {
	Done, Total int
	Left        time.Duration // an estimate; 0 until there is one
}

// Run does the shard's missing runs, so many at once (0 for one a core), and
// saves each as it ends. It tells report of each, one call at a time. Runs cut
// short by ctx are dropped, and done again the next time.
func (s *Study) Run(ctx context.Context, shard Shard, workers int, report func(Progress)) error {
	if workers <= 0 {
		workers = core.Cores()
	}
	missing, total := s.missing(shard)
	progress := Progress{total - len(missing), total, s.plan.Longest(workers) / time.Duration(s.plan.Total()) * time.Duration(len(missing))}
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
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(workers)
	for _, index := range missing {
		if running.Err() != nil {
			break
		}
		group.Go(func() (err error) {
			record := s.plan.record(index)
			if record.Result, err = core.Solve(running, record.Problem, record.Settings, nil); err != nil || record.Result.Ending == core.EndCancelled {
				return err
			}
			if err := s.save(index, record); err != nil {
				return err
			}
			mu.Lock()
			defer mu.Unlock()
			progress.Done++
			spent += record.Result.Elapsed
			left := total - progress.Done
			progress.Left = spent / time.Duration(len(missing)-left) * time.Duration((left+workers-1)/workers)
			report(progress)
			return nil
		})
	}
	return group.Wait()
}

func (s *Study) missing(shard Shard) (indices []int, total int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for index := range s.plan.Total() {
		if !shard.holds(s.plan, index) {
			continue
		}
		total++
		if _, done := s.finished[index]; !done {
			indices = append(indices, index)
		}
	}
	return indices, total
}
