package cli

import (
	"fmt"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"stilllife/core"
	"stilllife/core/study"
)

const barSteps = 1000

// bar shows progress on a terminal, and nothing elsewhere.
type bar struct{ display *progressbar.ProgressBar }

func (p Program) newBar() bar {
	if columnsOf(p.Stderr) == 0 {
		return bar{}
	}
	return bar{progressbar.NewOptions(barSteps, progressbar.OptionSetWriter(p.Stderr), progressbar.OptionSetWidth(16),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionShowDescriptionAtLineEnd())}
}

// A terminal that cannot show progress is no reason to fail, so errors are dropped.
func (b bar) show(done float64, text string) {
	if b.display != nil {
		_ = b.display.Set(min(int(done*barSteps), barSteps-1))
		b.display.Describe(text)
	}
}

func (b bar) showRuns(p study.Progress) {
	text := fmt.Sprintf("%d of %d runs", p.Done, p.Total)
	if p.Left > 0 {
		text += " · about " + core.FormatDuration(p.Left) + " left"
	}
	b.show(float64(p.Done)/float64(max(p.Total, 1)), text)
}

func (b bar) clear() {
	if b.display != nil {
		_ = b.display.Clear()
	}
}

// watch shows a search until stop is called.
func (p Program) watch(record core.Record, monitor *core.Monitor) (stop func()) {
	b, done := p.newBar(), make(chan struct{})
	var watcher sync.WaitGroup
	watcher.Go(func() {
		defer b.clear()
		for b.display != nil {
			select {
			case <-done:
				return
			case <-time.After(200 * time.Millisecond):
			}
			snapshot := monitor.Snapshot()
			record.Result = snapshot.Result
			b.show(snapshot.Share(record.Settings), record.Headline()+" · "+core.FormatDuration(snapshot.Elapsed))
		}
	})
	return func() {
		close(done)
		watcher.Wait()
	}
}
