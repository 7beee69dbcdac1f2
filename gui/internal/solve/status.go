package solve

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/pacer"
	"stilllife/gui/internal/ui"
)

// summary is the state of things in plain words.
type summary struct {
	headline, verdict string
	facts, activity   string
}

func (p *statusPanel) summarise() summary {
	doc, d := p.doc, p.doc.Draft()
	record, fromRun := doc.Shown()
	switch search := doc.Search(); {
	case doc.Past() != nil:
		return pastSummary(record, doc.Past())
	case search != nil:
		return searchSummary(doc, search)
	case doc.Sandbox() != nil:
		return sandboxSummary(doc.Sandbox())
	case fromRun && record.Advice() != "":
		return summaryOf(record, record.Advice())
	case fromRun:
		return summaryOf(record, record.Shape(), p.kind.wordsFor(record), core.PlainWords.Pace(record))
	case !d.Drawing():
		record = core.Record{Problem: d.Solvable(), Result: core.Assess(d.Problem, d.Board)}
		return summaryOf(record, record.Shape(), p.kind.wordsFor(record), "Press Run to search")
	default:
		return drawingSummary(d.Solvable())
	}
}

// searchSummary describes the board on show, or says that its numbers are those of the best one.
func searchSummary(doc *document.Document, search *document.Search) summary {
	record := search.Record
	s := summaryOf(record, core.PlainWords.Pace(record), search.Snapshot.Stage)
	searched := core.FormatDuration(record.Result.Elapsed) + " of search"
	switch {
	case search.Pacing.Seeking:
		s.activity = joined(searched, "Going on to the next step")
	case search.Pacing.Paused:
		s.activity = joined(searched, "Paused")
	case doc.Pace() != pacer.FullSpeed:
		s.activity = joined(searched, "Slowed to "+paceWords(doc.Pace()), search.Snapshot.Stage)
	}
	if current := doc.OtherBoard(); !current.IsZero() {
		s.verdict = "The current board. Best so far: " + s.headline
		s.headline = headlineOf(record.Problem, current)
	} else if doc.View().ShowsSteps() && record.Result.Board.IsZero() {
		s.headline, s.verdict = "No finished board yet", ""
	} else if doc.View().ShowsSteps() {
		s.headline = "Best so far: " + s.headline
	}
	return s
}

func headlineOf(p core.Problem, board life.Board) string {
	return core.Record{Problem: p, Result: core.Assess(p, board)}.Headline()
}

func pastSummary(record core.Record, past *document.Past) summary {
	s := summary{
		headline: headlineOf(record.Problem, past.Board), verdict: "The best board at " + instant(past.At),
		facts: "It was found at " + instant(past.Found), activity: "Drag along the chart to look back",
	}
	if past.Superseded {
		s.verdict = "The last board that was kept before " + instant(past.At)
	}
	return s
}

// instant is finer than a run's duration, since a run improves most in its first milliseconds.
func instant(at time.Duration) string {
	if at < time.Second {
		return fmt.Sprintf("%.3g ms", float64(at)/float64(time.Millisecond))
	}
	return core.FormatDuration(at)
}

func summaryOf(r core.Record, activity ...string) summary {
	return summary{r.Headline(), r.Verdict(), joined(core.PlainWords.Conditions(r.Problem), r.Standing()), joined(activity...)}
}

func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

func drawingSummary(p core.Problem) summary {
	s := summary{headline: fmt.Sprintf("%d × %d board", p.Width, p.Height), verdict: "Press Run to search", facts: joined(core.PlainWords.Conditions(p), p.Literature())}
	if p.Goal.Shaded() && p.Tone == nil {
		s.verdict = "Open or drop a photo, or type a word"
	} else if advice := p.Advice(); advice != "" {
		s.activity = advice
	} else if !p.Pins.Any() && !p.Goal.Shaded() {
		s.activity = "Or draw on the board first, to pin cells"
	}
	return s
}

func sandboxSummary(s *document.Sandbox) summary {
	verdict := "Still: nothing changes"
	if changing := s.Rule.CountViolations(s.Plane); changing > 0 {
		verdict = fmt.Sprintf("Not still; cells about to change: %d", changing)
	}
	return summary{headline: fmt.Sprintf("Generation %d · %d live", s.Generation, s.Plane.Population()), verdict: verdict, facts: "Click a cell to flip it. Restore brings the pattern back"}
}

// statusPanel keeps its height while its lines come and go, so the views stay put.
type statusPanel struct {
	doc     *document.Document
	content fyne.CanvasObject
	shown   summary
	kind    kindFinder

	headline, verdict, facts, activity *widget.Label
	bar                                *ui.ProgressBar
}

func newStatusPanel(s *ui.Shell, doc *document.Document) *statusPanel {
	p := &statusPanel{doc: doc, headline: ui.Heading(""), verdict: ui.OneLine(""), facts: ui.OneLine(""), activity: ui.OneLine(""), bar: ui.NewProgressBar()}
	p.kind = kindFinder{shell: s, onFound: p.refresh}
	p.headline.SizeName, p.verdict.SizeName = theme.SizeNameSubHeadingText, theme.SizeNameSubHeadingText
	lines := ui.Squeezed(10, container.NewBorder(nil, nil, p.headline, nil, p.verdict), p.facts, p.activity)
	p.content = container.NewStack(lines, container.NewBorder(nil, p.bar, nil, nil))
	doc.Listen(func(change document.Change) {
		if change != document.Retuned {
			p.refresh()
		}
	})
	p.refresh()
	return p
}

func (p *statusPanel) refresh() {
	search := p.doc.Search()
	ui.SetVisible(search != nil, p.bar)
	if search != nil {
		p.bar.Set(search.Snapshot.Share(search.Record.Settings))
	}
	s := p.summarise()
	if s == p.shown {
		return
	}
	p.shown, p.headline.Text, p.verdict.Text = s, s.headline, s.verdict
	p.facts.Text, p.activity.Text = s.facts, s.activity
	if s.facts == "" {
		p.facts.Text, p.activity.Text = s.activity, ""
	}
	p.content.Refresh()
}
