package pattern_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"stilllife/core/life"
	"stilllife/core/pattern"
)

func randomBoard(rng *rand.Rand) life.Board {
	board := life.NewBoard(1+rng.IntN(6), 1+rng.IntN(6))
	for range 1 + rng.IntN(board.Width()*board.Height()) {
		board.Set(rng.IntN(board.Width()), rng.IntN(board.Height()), true)
	}
	return board
}

func pick(rng *rand.Rand, choices ...string) string { return choices[rng.IntN(len(choices))] }

func TestABoardInAnyUsualSymbolsReadsTheSameOrIsRefused(t *testing.T) {
	rng, refused := rand.New(rand.NewPCG(1, 2)), 0
	const boards = 20_000
	for range boards {
		board, separator := randomBoard(rng), pick(rng, "", "", " ", ",", ", ", ";", "\t", "|")
		live, dead, _ := strings.Cut(pick(rng, "1/0", "1/0", "1/.", "1/", "#/.", "#/-", "#/ ", "X/.", "x/", "X/_", "X/ ", "O/.", "O/", "O/ ", "o/-", "*/.", "@/.", "█/·", "TRUE/FALSE", "1.0/0.0"), "/")
		if separator == "" && (dead == "" || len(live) > 2 && live != "█") || separator == " " && dead == "" || separator == "|" && strings.TrimSpace(dead) == "" {
			continue // the cells could not be told apart
		}
		text := pick(rng, "", "", "Best board\n", "# found in 3 s\n", "Solution 1:\n\n")
		for _, row := range board.Rows() {
			cells := strings.Split(row, "")
			for i, cell := range cells {
				cells[i] = map[string]string{"O": live, ".": dead}[cell]
			}
			text += strings.Join(cells, separator) + "\n"
		}
		p, err := pattern.Read(strings.NewReader(text))
		if err != nil && dead == "0" {
			t.Fatalf("%q is refused: %v", text, err)
		} else if err != nil {
			refused++
		} else if !p.Board.Equal(board.Trim()) && p.Warnings == nil {
			t.Fatalf("%q reads as %q", text, p.Board.Rows())
		}
	}
	if refused > boards/6 {
		t.Errorf("%d are refused", refused)
	}
}

func TestWhatSolversPrintIsRead(t *testing.T) {
	const beehive = ".OO./O..O/.OO."
	for _, text := range []string{
		"[[0,1,1,0],[1,0,0,1],[0,1,1,0]]", "{\n\"board\": [\n[0, 1, 1, 0],\n[1, 0, 0, 1],\n[0, 1, 1, 0]\n]\n}", `[".OO.", "O..O", ".OO."]`,
		"[[0. 1. 1. 0.]\n [1. 0. 0. 1.]\n [0. 1. 1. 0.]]", "board = \n[| 0, 1, 1, 0\n | 1, 0, 0, 1\n | 0, 1, 1, 0\n |];\n----------\n==========\n",
		"a = array2d(1..3, 1..4, [false, true, true, false, true, false, false, true, false, true, true, false]);", "0110\n1001\n0110\n----------\n",
		"P1\n# a comment\n4 3\n0110 1001\n0 1 1 0", "P4\n4 3\n\x60\x90\x60", "Beehive,,,\n,1,1,\n1,,,1\n,1,1,\n", "\t1\t1\n1\t\t\t1\n\t1\t1",
		"x = 4, y = 3, rule = LifeHistory.2A$A2.A$.2A!", `{"status": "optimal", "rows": [".OO..", "O..O.", ".OO.."]}`,
	} {
		if p, err := pattern.Read(strings.NewReader(text)); err != nil || joined(p.Board) != beehive || p.Warnings != nil {
			t.Errorf("%q: %s, %v, %q", text, joined(p.Board), err, p.Warnings)
		}
	}
}

func TestNothingThatCouldBeCellsIsDroppedUnsaid(t *testing.T) {
	for text, want := range map[string]string{
		"OO  <- first block\nOO\n": "line 1", "0 1 1 first row\n0 1 1\n": "line 1", "OO\nOO\n\nOO the last row": "line 4", "####\nOO\nOO": "line 1", "XO\nOX": "could mean",
		"NaN,1,1\n0,1,1": `line 1: "nan"`, "1,1\n1,1\n#REF!,1": "line 3",
		"2o$2o!\n2o$2o!": "after the closing", "11\n10\n\n11\n11": "another grid", "0 0 0\n0 0 0": "no live cell", "[1,1,1,1]": "rows end", "[[1,1],[1,": "cut short", "P1 2 2 1 1 1": "2 x 2",
	} {
		if p, err := pattern.Read(strings.NewReader(text)); !strings.Contains(fmt.Sprint(err, p.Warnings), want) {
			t.Errorf("%q: %v, %q; want %s", text, err, p.Warnings, want)
		}
	}
}

func TestMarksBecomePins(t *testing.T) {
	rows := func(pins life.Pins, _ string) string { return strings.Join(pins.Rows(), "/") }
	for text, want := range map[string][2]string{
		"x = 4, y = 2, rule = LifeHistory\n.BCD$2BAF!": {".?O./??O.", "O./O?"},
		"x = 0, y = 0, rule = LifeBellman\n2CB$3B!":    {"OO?/???", "OO"},
		"0 * *\n* 1 *":                          {".??/?O?", ".?/?O"},
		"#S max-live 12\n#P 0 0\n*?\n#P 2 1\n?": {"O?./..?", "O?./..?"},
	} {
		if p := read(t, text); rows(p.Within()) != want[0] || rows(p.Around()) != want[1] {
			t.Errorf("%q: %s within and %s around, want %s", text, rows(p.Within()), rows(p.Around()), want)
		}
	}
	pins, _ := life.ParsePins("..??", "?O?.")
	text, _ := pattern.Encode(pattern.Pattern{Pins: pins}, pattern.History)
	if p := read(t, text); rows(p.Within()) != "..??/?O?." || rows(p.Around()) != "..??/?O?." {
		t.Errorf("the pins came back as %s", rows(p.Within()))
	}
}
