package gui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/life"
)

// summary is the state of things in plain words.
type summary struct {
	headline, verdict string
	details           []string
	running           bool
	progress          float64
}

func summaryOf(r core.Record) summary {
	return summary{headline: r.Headline(), verdict: r.Verdict(), details: []string{r.Standing(), r.Pace()}}
}

func (t *solveTab) summary() summary {
	switch d := t.doc.draft; {
	case t.search != nil:
		snapshot, s := t.search.snapshot, summaryOf(t.search.record)
		s.running, s.progress = true, snapshot.Share(t.search.record.Settings)
		if snapshot.Paused {
			snapshot.Stage = "Paused"
		}
		s.details = append(s.details, snapshot.Stage)
		return s
	case t.sandbox != nil:
		return t.sandbox.summary()
	case t.shownRecord() != nil:
		return summaryOf(*t.shownRecord())
	case !d.drawing():
		record := core.Record{Problem: d.solvable(), Result: core.Assess(d.problem, d.board)}
		return summary{headline: record.Headline(), verdict: record.Verdict(), details: []string{record.Standing(), "Not from a run."}}
	default:
		return drawingSummary(d.solvable())
	}
}

func drawingSummary(p core.Problem) summary {
	s := summary{headline: fmt.Sprintf("%d × %d board", p.Width, p.Height), verdict: "Press Run to search"}
	if optimum, ok := p.Published(); ok {
		s.details = append(s.details, fmt.Sprintf("The published optimum is %d live cells.", optimum), sentence(life.OptimumNote(p.Width, p.Height)))
	}
	if p.Pins.Any() {
		s.details = append(s.details, fmt.Sprintf("Pinned: %d live, %d dead.", p.Pins.Count(life.Live), p.Pins.Count(life.Dead)))
	} else {
		s.details = append(s.details, "Or draw on the board first, to pin cells.")
	}
	return s
}

// statusPanel keeps its height while its lines come and go, so the chart stays put.
type statusPanel struct {
	content fyne.CanvasObject
	text    *widget.RichText
	shown   string
	bar     *progressBar
}

func newStatusPanel() *statusPanel {
	p := &statusPanel{text: wrappedText(), bar: newProgressBar()}
	p.content = atLeast(0, 124, container.NewBorder(nil, p.bar, nil, nil, p.text))
	return p
}

func (p *statusPanel) show(s summary) {
	if text := s.headline + s.verdict + strings.Join(s.details, "\n"); text != p.shown {
		p.shown = text
		p.text.Segments = []widget.RichTextSegment{
			&widget.TextSegment{Text: s.headline, Style: widget.RichTextStyle{SizeName: theme.SizeNameSubHeadingText, TextStyle: fyne.TextStyle{Bold: true}}},
			&widget.TextSegment{Text: s.verdict},
		}
		for _, line := range s.details {
			if line != "" {
				p.text.Segments = append(p.text.Segments, &widget.TextSegment{Text: line, Style: widget.RichTextStyle{ColorName: theme.ColorNamePlaceHolder}})
			}
		}
		p.text.Refresh()
	}
	setVisible(s.running, p.bar)
	p.bar.set(s.progress)
}
