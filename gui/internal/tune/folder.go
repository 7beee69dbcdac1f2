package tune

import (
	"os"
	"path/filepath"
	"time"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/ui"
)

// Folder returns the folder of a tuning that a path names, by itself or by its plan.
func Folder(path string) (string, bool) {
	if filepath.Base(path) == study.TuningFile {
		return filepath.Dir(path), true
	}
	_, err := os.Stat(filepath.Join(path, study.TuningFile))
	return path, err == nil
}

func ownFolder(s *ui.Shell) string { return filepath.Join(string(s.Home), "tunings") }

// folderFor gives the same plan the same folder, so that it resumes.
func folderFor(s *ui.Shell, plan study.TuningPlan) string {
	return filepath.Join(ownFolder(s), string(plan.Settings.Method)+"-"+plan.Problem.Size()+"-"+plan.Fingerprint())
}

func sameProblem(a, b core.Problem) bool {
	return study.TuningPlan{Problem: a}.Fingerprint() == study.TuningPlan{Problem: b}.Fingerprint()
}

// sameStart reports whether two plans tune the same method on the same problem, from the same values, whatever their ranges and budgets.
func sameStart(a, b study.TuningPlan) bool {
	for _, p := range a.Settings.Method.Parameters() {
		if !p.Limit && p.Get(a.Settings) != p.Get(b.Settings) {
			return false
		}
	}
	return a.Settings.Method == b.Settings.Method && sameProblem(a.Problem, b.Problem)
}

// latestLike finds the folder of the latest tuning that has the sameStart as a plan.
func latestLike(s *ui.Shell, plan study.TuningPlan) (dir string, found bool) {
	paths, _ := os.ReadDir(ownFolder(s)) // There is none until the first tuning.
	var latest time.Time
	for _, entry := range paths {
		folder := filepath.Join(ownFolder(s), entry.Name())
		past, err := study.ReadTuningPlan(folder)
		if info, missing := entry.Info(); err == nil && missing == nil && sameStart(plan, past) && info.ModTime().After(latest) {
			dir, latest = folder, info.ModTime()
		}
	}
	return dir, dir != ""
}
