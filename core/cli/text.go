package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"stilllife/core/pattern"
)

// text is plaintext that check, convert and Golly can read. The alternatives are in comments, so that it stays one pattern.
func (a answer) text() string {
	return a.summary() + pattern.RuleLine(a.Problem.Rule) + a.board() + a.otherBoards() + a.noOthers()
}

// terminalText ends with the summary, which a tall board would push out of sight. It leaves out boards that would wrap.
func (a answer) terminalText(columns int, written bool) string {
	boards := pattern.RuleLine(a.Problem.Rule) + a.board() + a.otherBoards()
	if width := a.Result.Board.Width(); width > columns {
		boards = fmt.Sprintf("! The board is %d cells wide and the terminal %d, so it is not printed", width, columns)
		if !written {
			boards += "; add -o FILE, or pipe the output, to keep it"
		}
		boards += "\n"
	}
	return boards + a.noOthers() + a.summary()
}

func (a answer) summary() string {
	r, kind := a.Record, a.kind
	headline, verdict := r.Headline(), r.Verdict()
	if e := r.Result.Error; e != nil {
		headline, verdict = fmt.Sprintf("Error %.4f · %s live", *e, humanize.Comma(int64(r.Result.Live))), "A still life" // Scripts read the figure here.
	}
	lines := []string{
		fmt.Sprintf("%dx%d %s: %s", r.Problem.Width, r.Problem.Height, r.Result.Status, headline),
		verdict, r.Problem.Conditions(), r.Standing(), withKind(r.Shape(), kind), fmt.Sprintf("%s, seed %d · %s", r.Settings.Method, r.Settings.Seed, r.Pace()),
	}
	if a.count {
		lines = slices.Insert(lines, 0, a.survey.Words(r))
	}
	return comments(slices.DeleteFunc(lines, func(line string) bool { return line == "" }))
}

func comments(lines []string) string { return "! " + strings.Join(lines, "\n! ") + "\n" }

func (a answer) board() string {
	if a.Result.Board.IsZero() {
		return ""
	}
	return strings.Join(a.Result.Board.Rows(), "\n") + "\n"
}

func (a answer) otherBoards() string {
	var out strings.Builder
	for i, r := range a.others() {
		out.WriteString(comments(append([]string{fmt.Sprintf("Alternative %d: %s", i+2, withKind(r.Shape(), r.Kind()))}, r.Result.Board.Rows()...)))
	}
	return out.String()
}

func (a answer) noOthers() string {
	switch {
	case len(a.survey.Boards) >= a.alternatives:
		return ""
	case a.survey.Complete:
		return "! There are no others\n"
	}
	return "! No others were found\n"
}
