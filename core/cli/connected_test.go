package cli_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"stilllife/core/pattern"
)

func TestEveryExportAndStudyKeepsOnePiece(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "solve --size 5 --connected -o a.rle -o a.cells -o a.pins -o a.lh -o a.json -o a.png -o a.svg -o a.gif")
	for name, want := range map[string]string{"a.rle": "in one piece", "a.cells": "in one piece", "a.pins": "in one piece", "a.lh": "in one piece", "a.json": `"connected": true`} {
		if data, _ := os.ReadFile(name); !strings.Contains(string(data), want) {
			t.Errorf("%s: %s", name, data)
		}
	}
	for _, name := range []string{"a.png", "a.svg", "a.gif"} {
		if p, err := pattern.ReadFile(name); err != nil || !p.Run.Problem.Connected || p.Board.Population() != 11 {
			t.Errorf("%s: %+v, %v", name, p.Run, err)
		}
	}
	for line, want := range map[string]string{
		"solve --size 5 --connected":                                   "Matches the published optimum (Mahajan, 2026)",
		"solve --size 5 --connected --json":                            `"version": 3`,
		"cnf --size 3 --live 5 --connected":                            "one island",
		"study --connected --sizes 5 --methods exact --runs 1 --out s": "in one piece",
	} {
		if got := succeed(t, "", line); !strings.Contains(got, want) {
			t.Errorf("%s: %s", line, got)
		}
	}
	for _, line := range []string{"solve --size 5 --connected --method be", "solve --text A --connected", "study --connected --sizes 5 --methods ma --out t"} {
		if o := runIn(t.Context(), "", line); o.code != 2 || !strings.Contains(o.stderr, "does not support all cells in one piece") {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestVersion3FilesOpenInOnePiece(t *testing.T) {
	for _, path := range []string{"../export/testdata/picture-v3.png", "../export/testdata/picture-v3.svg", "../export/testdata/picture-v3.gif", "../workspace/testdata/v4.stilllife"} {
		if p, err := pattern.ReadFile(filepath.FromSlash(path)); err != nil || !p.Run.Problem.Connected || p.Board.Population() != 11 {
			t.Errorf("%s: %+v, %v", path, p.Run, err)
		}
	}
	for line, want := range map[string]string{"check testdata/solve-v3.json": "population 11", "report ../study/testdata/v3": "in one piece"} {
		if got := succeed(t, "", filepath.FromSlash(line)); !strings.Contains(got, want) {
			t.Errorf("%s: %s", line, got)
		}
	}
}

func TestCheckAndSolveNameTheKind(t *testing.T) {
	for _, c := range [][3]string{
		{"OO.OO\nOO.OO\n", "check - --json", `"kind": "pseudo"`},
		{"OO.OO\nOO.OO\n", "check -", "2 islands, a pseudo still life"},
		{"OOO\n", "check - --json", `"kind": null`},
		{"", "solve --size 3 --json", `"kind": "strict"`},
		{"", "solve --size 5", "4 islands in 5 × 5, a pseudo still life"},
	} {
		if got := succeed(t, c[0], c[1]); !strings.Contains(got, c[2]) {
			t.Errorf("%s: %s", c[1], got)
		}
	}
}

func TestAHugeFormulaIsAnnouncedBeforeItIsWritten(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if o := runIn(ended, "", "cnf --size 130 --live 8520 --connected"); !strings.Contains(o.stderr, "warning: this formula takes about") || o.stdout != "" || o.code != 1 {
		t.Errorf("exit code %d, %d bytes, and %q", o.code, len(o.stdout), o.stderr)
	}
	if o := runIn(t.Context(), "", "cnf --size 10 --live 54"); o.stderr != "" {
		t.Errorf("got %q", o.stderr)
	}
}
