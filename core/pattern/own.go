package pattern

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"

	"stilllife/core/internal/versioned"
	"stilllife/core/life"
	"stilllife/core/workspace"
)

var ownStart = regexp.MustCompile(`^\s*\{\s*"(format":\s*"stilllife-|version":\s*\d)`)

// readOwn reads the JSON of solve, or the board on show in a workspace. It reports false for any other text.
func readOwn(text string) (p Pattern, ours bool, err error) {
	var head struct {
		Format, Status string
		Version        int
	}
	broken := json.Unmarshal([]byte(text), &head)
	if isJSON := broken == nil; !isJSON && ownStart.MatchString(text) {
		return p, true, &SyntaxError{0, "the JSON is damaged: " + broken.Error()}
	} else if !isJSON || head.Format == "" && head.Status == "" {
		return p, false, nil
	}
	var content struct {
		Rows, Inside life.Board
		Pins         life.Pins
		Rule         life.Rule
	}
	p.Format = Result
	if latest := versioned.Results.Latest(); head.Format == "" && head.Version > latest {
		err = fmt.Errorf("a newer Still Life wrote this result (version %d; this one reads up to %d)", head.Version, latest)
	} else if head.Format == "" {
		err = json.Unmarshal([]byte(text), &content)
		content.Pins = content.Pins.Within(content.Inside)
	} else {
		var w workspace.Workspace
		w, err = workspace.Parse([]byte(text))
		p.Format, content.Pins, content.Rule = Workspace, w.Problem.AllPins(), w.Problem.Rule
		if !w.Stale {
			content.Rows = w.Board
		}
		if i := slices.IndexFunc(w.Runs, func(r workspace.Run) bool { return r.Number == w.Shown }); i >= 0 {
			p.Run = &w.Runs[i].Record
		}
	}
	if err != nil {
		return p, true, &SyntaxError{0, err.Error()}
	}
	p.Rule, p.ruled = content.Rule, true
	p.Board, p.within = content.Rows.Trim(), content.Pins
	if content.Rows.IsZero() && content.Pins.Any() {
		p.setPins(content.Pins)
	}
	return p, true, nil
}
