package solve

import (
	"stilllife/core"
	"stilllife/core/life"
	"stilllife/gui/internal/ui"
)

// kindFinder works out in the background whether the board on show is strict, as that may take most of a second.
type kindFinder struct {
	shell   *ui.Shell
	onFound func()
	// asked is the latest record, and kind is empty until that has its answer.
	asked core.Record
	kind  life.Kind
}

// wordsFor is empty at first for a new board, and calls onFound when there is more to say.
func (f *kindFinder) wordsFor(r core.Record) string {
	if f.isAsked(r) {
		return core.KindWords(f.kind)
	}
	f.asked, f.kind = r, ""
	f.shell.Background(func() func() {
		kind := r.Kind()
		return func() {
			if f.isAsked(r) {
				f.kind = kind
				f.onFound()
			}
		}
	})
	return ""
}

func (f *kindFinder) isAsked(r core.Record) bool {
	old := f.asked
	return old.Problem.Rule == r.Problem.Rule && old.Problem.Goal == r.Problem.Goal && old.Result.Status == r.Result.Status && old.Result.Board.Equal(r.Result.Board)
}
