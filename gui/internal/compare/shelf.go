package compare

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/core/workspace"
	"stilllife/gui/internal/ui"
)

// shelved is a past study. changed is when it was begun, or last grew.
type shelved struct {
	dir     string
	plan    study.Plan
	changed time.Time
}

func ownFolder(s *ui.Shell) string { return filepath.Join(string(s.Home), "studies") }

// shelf lists the studies in the app's own folder, and those elsewhere that the user has opened, the latest first.
// It passes over any that cannot be read.
func shelf(s *ui.Shell) (studies []shelved) {
	dirs := slices.Clone(s.Preferences().Studies)
	entries, _ := os.ReadDir(ownFolder(s)) // There is none until the first study.
	for _, entry := range entries {
		dirs = append(dirs, filepath.Join(ownFolder(s), entry.Name()))
	}
	for _, dir := range dirs {
		plan, err := study.ReadPlan(dir)
		if info, missing := os.Stat(filepath.Join(dir, study.PlanFile)); err == nil && missing == nil {
			studies = append(studies, shelved{dir, plan, info.ModTime()})
		}
	}
	slices.SortStableFunc(studies, func(a, b shelved) int { return b.changed.Compare(a.changed) })
	return studies
}

// shelve puts a study that lies outside the app's own folder on the list.
func shelve(s *ui.Shell, dir string) {
	if filepath.Dir(dir) != ownFolder(s) && !slices.Contains(s.Preferences().Studies, dir) {
		s.Prefer(func(p *workspace.Preferences) { p.Studies = append(p.Studies, dir) })
	}
}

var unfitForNames = regexp.MustCompile(`[^\pL\pN]+`)

// folderFor returns the folder of a past study with the same plan, so that it resumes, or else a new one named by its date and title.
func folderFor(s *ui.Shell, plan study.Plan) string {
	if dir, ok := formerPreset(s, plan); ok {
		return dir
	}
	for _, past := range shelf(s) {
		if past.plan.Fingerprint() == plan.Fingerprint() {
			return past.dir
		}
	}
	const longestTitle = 50
	title := []rune(strings.Trim(unfitForNames.ReplaceAllString(strings.ToLower(plan.Title()), "-"), "-"))
	base := filepath.Join(ownFolder(s), time.Now().Format(time.DateOnly)+"-"+string(title[:min(len(title), longestTitle)]))
	for dir, number := base, 2; ; dir, number = fmt.Sprint(base, "-", number), number+1 {
		if _, err := os.Stat(dir); err != nil {
			return dir
		}
	}
}

// formerPreset finds an unfinished study of a preset from when the paper's settings had rows alone, which then resumes.
func formerPreset(s *ui.Shell, plan study.Plan) (dir string, found bool) {
	if now := plan.Fingerprint(); now != study.QuickPlan().Fingerprint() && now != study.PaperPlan().Fingerprint() {
		return "", false
	}
	plan.Settings.Domain = core.DomainRows
	former, err := study.Open(filepath.Join(ownFolder(s), plan.Fingerprint()))
	if err != nil {
		return "", false
	}
	return former.Dir(), former.Report().Finished < plan.Total()
}
