// Package starts has the ready-made ways to begin: the examples of the File menu, and the first screen that pictures a few of them.
package starts

import (
	"stilllife/core"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/pacer"
	"stilllife/resources"
)

// An Example is a problem to try. One that has a View is there to be watched, so it also sets the method and the pace, and starts by itself.
type Example struct {
	resources.Example
	View document.View

	settings core.Settings
	pace     pacer.Pace
}

// Plain is the problem of a new window.
func Plain() Example { return Example{Example: resources.Example{Problem: document.Blank().Problem}} }

// Problems lists the examples that only pose a problem.
func Problems() (examples []Example) {
	for _, e := range resources.Examples() {
		examples = append(examples, Example{Example: e})
	}
	return examples
}

// Lessons lists one example for each view of the paper's algorithms. Their boards and populations are small enough to be read.
func Lessons() []Example {
	lesson := func(title string, view document.View, method core.Method, side int, pace pacer.Pace) Example {
		problem, s := document.Blank().Problem, core.Defaults(method)
		problem.Width, problem.Height = side, side
		if view == document.Population || view == document.Recombination {
			// Such a population converges and restarts within a hundred children or so, and the run goes on to show that.
			s.Population, s.Restart, s.Target = 12, 40, core.TargetNone
		}
		return Example{resources.Example{Title: title, Problem: problem}, view, s, pace}
	}
	return []Example{
		lesson("Watch a population converge and restart", document.Population, core.MABE, 12, 3),
		lesson("Watch optimal recombination", document.Recombination, core.MABE, 12, 1),
		lesson("Watch bucket elimination fill its tables", document.Elimination, core.BE, 5, 1),
		lesson("Watch tabu search escape", document.TabuSearch, core.Tabu, 10, 2),
	}
}

// Pose puts the example in a document, which has to be idle.
func (e Example) Pose(doc *document.Document) {
	if e.View == "" {
		doc.SetMethod(core.Auto) // which takes any problem
	} else {
		doc.SetSettings(e.settings)
	}
	doc.Pose(e.Problem)
	doc.SetPace(e.pace)
	doc.SetView(e.View)
}
