package core_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"stilllife/core/internal/testkit/verify"
	"stilllife/core/pattern"
)

// Each value that docs/results.md claims as ours links to a board. No solver reads those.
func TestTheBoardsOfTheResultsAreWhatTheySay(t *testing.T) {
	page, err := os.ReadFile("../docs/results.md")
	if err != nil {
		t.Fatal(err)
	}
	claims := regexp.MustCompile(`\[\*\*(\d+)\*\*\]\((boards/(square|connected)-(\d+)\.rle)\)`).FindAllStringSubmatch(string(page), -1)
	if files, _ := filepath.Glob("../docs/boards/*"); len(claims) != len(files) || len(files) == 0 {
		t.Errorf("%d values link to a board, and there are %d boards", len(claims), len(files))
	}
	for _, claim := range claims {
		t.Run(filepath.Base(claim[2]), func(t *testing.T) {
			p, err := pattern.ReadFile(filepath.Join("../docs", claim[2]))
			if err != nil {
				t.Fatal(err)
			}
			rows := p.Board.Rows()
			flaw := verify.Still(rows)
			if claim[3] == "connected" {
				flaw = errors.Join(flaw, verify.OnePiece(rows))
			}
			if side, _ := strconv.Atoi(claim[4]); flaw != nil || fmt.Sprint(verify.Live(rows)) != claim[1] || max(len(rows), len(rows[0])) > side {
				t.Errorf("%d cells in %d x %d: %v", verify.Live(rows), len(rows[0]), len(rows), flaw)
			}
		})
	}
}
