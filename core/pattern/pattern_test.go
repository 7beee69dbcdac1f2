package pattern_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

const glider = ".O./..O/OOO"

var gliders = map[string]string{
	"RLE":             "#N Planeur é\n#C Hi!\nx = 3, y = 3, rule = B3/S23\nbo$2bo$\n3o!\n",
	"bare RLE":        "bo$2bo$3o!",
	"split count":     "x=0,y=0\n2$3b\nbo$5\nbo$3b3o$!",
	"flattened RLE":   "#C a glider x = 3, y = 3, rule = Conway's Life bo$2bo$3o!",
	"marked RLE":      "x = 3, y = 3, rule = 23/3\nbx$bby$z\nxo!",
	"LifeHistory":     "x = 3, y = 3, rule = LifeHistory\nBAD$2.C$EAC!",
	"LifeSuper":       "x = 3, y = 3, rule = LifeSuper\nHpA$2XG$WUO!",
	"plaintext":       "!Name: Planeur é\n.O\n..O\nOOO\n",
	"bare plaintext":  ".*.\n..*\n***",
	"spaced table":    ".\tO\t.\n.\t.\tO\nO\tO\tO",
	"Life 1.05":       "#Life 1.05\n#N\n#P -1 -1\n.*\n\n..*\n#P -1 1\n***\n",
	"headerless 1.05": "#P 4 4\n.*\n\n..*\n***\n",
	"Life 1.06":       "#Life 1.06\n0 -1\n1 0\n-1 1\n0 1\n1 1\n",
	"macrocell":       "[M2] (x)\n#R B3/S23\n$$$$$$.*$..*$\n***$\n4 1 0 2 0\n5 0 0 0 3\n",
	"apgcode":         "xq4_456",
	"Catagolue":       "https://example.org/object/xq4_456/b3s23",
}

func read(t *testing.T, text string) pattern.Pattern {
	t.Helper()
	p, err := pattern.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return p
}

func joined(b life.Board) string { return strings.Join(b.Rows(), "/") }

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		out, _ := e.NewEncoder().String(text)
		return out
	}
}

func prefixed(prefix string) func(string) string {
	return func(text string) string { return prefix + strings.ReplaceAll(text, "\n", "\n"+prefix) }
}

func wrapped(before, after string) func(string) string {
	return func(text string) string { return before + strings.TrimSpace(text) + after }
}

func TestFilesReadTheSameHoweverTheyWereSavedOrPasted(t *testing.T) {
	manglings := map[string]func(string) string{
		"clean":          wrapped("", ""),
		"CRLF":           strings.NewReplacer("\n", "\r\n").Replace,
		"CR":             strings.NewReplacer("\n", "\r").Replace,
		"trailing space": strings.NewReplacer("\n", " \u00a0\n").Replace,
		"BOM":            encoded(unicode.UTF8BOM),
		"UTF-16LE":       encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"bare UTF-16BE":  encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":         encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Latin-1":        encoded(charmap.ISO8859_1),
		"indented":       prefixed("    "),
		"quoted":         prefixed("> "),
		"coloured":       prefixed("\x1b[1;32m"),
		"blank lines":    wrapped("\n\n", "\n\n\n"),
		"BBCode":         wrapped("Look at this: [code]", "[/code] Nice, no?"),
		"quoted BBCode":  wrapped("[quote=\"a\"]Is this it?\n[code]\n", "\n[/code][/quote]"),
		"forum page":     wrapped("Re: Still lifes\nCode: Select all\n", "\n"),
		"fenced":         wrapped("Try `this` one\n```rle\n", "\n```\nThanks"),
		"HTML":           wrapped("<pre><code class=\"x\">", "</code></pre>"),
		"message":        wrapped("Here is my pattern:\n\n", "\n\nWhat do you think?"),
		"gzip": func(text string) string {
			var out bytes.Buffer
			w := gzip.NewWriter(&out)
			fmt.Fprint(w, text)
			w.Close()
			return out.String()
		},
	}
	for name, text := range gliders {
		for mangling, mangle := range manglings {
			t.Run(name+"/"+mangling, func(t *testing.T) {
				p, clean := read(t, mangle(text)), read(t, text)
				if joined(p.Board) != glider || p.Name != clean.Name || len(p.Warnings) > 0 {
					t.Errorf("got %s named %q, with warnings %q", joined(p.Board), p.Name, p.Warnings)
				}
			})
		}
	}
}

func TestPinsComeFromGridsAndFromRLEWithOpenCells(t *testing.T) {
	for _, text := range []string{"?O.\n..?\n", "! pins\n?O./..?", "x = 3, y = 2\n?o.$\n..?!", "```\n? O .\n. . ?\n```"} {
		if got := read(t, text).Pins.Rows(); !slices.Equal(got, []string{"?O.", "..?"}) {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

func TestWhatMayBehaveDifferentlyGivesAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"x = 4, y = 3, rule = B3/S23:P4,3\n4o$o2bo$b2o!": "bounded grid",
		"x = 2, y = 1, rule = LifeHistory\nAF!":          "wall",
		"x = 2, y = 2\n2o$o":                             "cut short",
		"x = 1, y = 1\no!\nx = 2, y = 1\n2o!":            "line 3",
	} {
		if got := read(t, text).Warnings; len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

var refusals = map[string]string{
	"":                                      "no pattern found",
	"just some words":                       "no pattern found",
	"\x01\x02\x00\x03\x00":                  "not text",
	"#C\nx = 1, y = 1, rule = B36/S23H\no!": `line 2: the rule "B36/S23H" is a rule of the hexagonal`,
	"x = 1, y = 1, rule = WireWorld\no!":    "line 1: the rule",
	"#r 23/3/4\no$o!":                       "line 1: the rule",
	"x = 2, y = 2\n2o$\n2%!":                "line 3: '%'",
	"x = 2, y = 2\n2C!":                     "line 2: 'C' is state 3",
	"x = two\n2o!":                          "line 1: expected one header",
	"x = 2, y = 2\n":                        "line 1: no cells",
	"x = 2, y = 2\n2o$2":                    "line 2: the pattern ends in the count 2",
	"x = 1, y = 1\n100000000000o!":          "line 2: the number 100000000000 is past the limit",
	"x = 1, y = 1\no1000000000$o!":          "limit is 4096",
	"x = 1, y = 1\n1000000000b?!":           "limit is 4096",
	"#Life 1.06\n0 0\n1000000000 0":         "line 3: the pattern spans at least 1000000001 x 1",
	"#Life 1.06\n0 0\n1 x":                  "line 3: expected two whole numbers",
	"#Life 1.05\n#R B9\n*":                  "line 2: the rule",
	"!c\n.O\n.X":                            `line 3: both "o" and "x"`,
	".O\nsome words\n.O":                    "line 2",
	" OO\nO\n":                              "line 1: the rows are indented unevenly",
	"?O\n?":                                 "line 2: this row of pins has 1 cells",
	"xs5_33":                                "promises 5 cells",
	"xs4_3y":                                "a digit must follow y",
	"yl144_1_16_afb5f3db909e60548f086e22ee": "holds no cells",
	"xs4_33/b03s23":                         "the rule",
	"[M2]\n1 0 1 0 2":                       "line 2: this macrocell has more than two states",
	"[M2]\n*$\n4 1 1 1 7":                   `line 3: "7" is not an earlier node`,
	hugeMacrocell():                         "limit is 4096",
	"\x89PNG\r\n\x1a\n":                     "carries no pattern",
	"GIF89a\x01\x02\x01\x00\x00\x00\x00;":   "carries no pattern",
	"GIF89a\x01\x00\x01\x00\x00\x00\x00!\xff\x0bStillLifpat\x09{": "the pattern in this image",
	"<svg></svg>": "carries no pattern",
}

func hugeMacrocell() string {
	text := "[M2]\n*$\n"
	for level := 4; level < 40; level++ {
		text += fmt.Sprintf("%d %[2]d %[2]d %[2]d %[2]d\n", level, level-3)
	}
	return text
}

func TestBadInputIsRefusedWithLineAndCauseBeforeMemoryIsSpent(t *testing.T) {
	for text, want := range refusals {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := pattern.Read(strings.NewReader(text))
		runtime.ReadMemStats(&after)
		if _, ok := errors.AsType[*pattern.SyntaxError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %q", text, err, want)
		}
		if spent := after.TotalAlloc - before.TotalAlloc; spent > 4<<20 {
			t.Errorf("%.50q took %d bytes", text, spent)
		}
	}
}

func TestPublicFilesReadAsGollyReadsThem(t *testing.T) {
	for _, row := range reference.Table(t, "patterns/expected.tsv") {
		p, err := pattern.ReadFile(reference.Path(t, "patterns/"+row["file"]))
		b := p.Board
		got := fmt.Sprint(b.Population(), b.Width(), b.Height(), life.Rule{}.Still(b), err)
		if want := strings.Join([]string{row["population"], row["width"], row["height"], row["still"], "<nil>"}, " "); got != want {
			t.Errorf("%s: got %s, want %s", row["file"], got, want)
		}
	}
}

func TestApgcodesRoundTrip(t *testing.T) {
	for _, row := range reference.Table(t, "patterns/apgcodes.tsv") {
		for _, text := range []string{row["apgcode"], row["rle"]} {
			p := read(t, text)
			if code, err := pattern.Encode(p, pattern.Apgcode); strings.TrimSpace(code) != row["apgcode"] || verify.Still(p.Board.Rows()) != nil {
				t.Errorf("%s gave %s, %v", text, code, err)
			}
		}
	}
}

func TestApgcodesNameWhatRepeats(t *testing.T) {
	for text, want := range map[string]string{
		"3o!": "xp2_7", "bo$2bo$3o!": "xq4_153", "b!": "xs0_0", "2o45b2o$2o45b2o!": "xs8_33yzy233", "o!": "", "b2o$2o$bo!": "",
	} {
		code, err := pattern.Encode(read(t, text), pattern.Apgcode)
		if strings.TrimSpace(code) != want || (err != nil) != (want == "") {
			t.Errorf("%s gave %q, %v; want %q", text, code, err, want)
		}
	}
}

func TestRandomBoardsSurviveWritingAndReading(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		board, density := life.NewBoard(1+rng.IntN(120), 1+rng.IntN(12)), rng.Float64()
		for i := range board.Width() * board.Height() {
			board.Set(i%board.Width(), i/board.Width(), rng.Float64() < density*density)
		}
		for _, format := range []pattern.Format{pattern.RLE, pattern.Plaintext} {
			text, _ := pattern.Encode(pattern.Pattern{Board: board, Name: "a\nb", Comments: []string{"x = 1, y = 1\rooo!", "[code]"}}, format)
			if p := read(t, text); !p.Board.Equal(board.Trim()) || p.Format != format || p.Name != "a b" {
				t.Fatalf("%s changed:\n%s", format, text)
			}
			if format == pattern.RLE && slices.ContainsFunc(strings.Split(text, "\n"), func(l string) bool { return len(l) > 70 }) {
				t.Fatalf("a line is over 70 columns:\n%s", text)
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range gliders {
		f.Add([]byte(text))
	}
	for text := range refusals {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := pattern.Read(bytes.NewReader(data))
		if err != nil {
			if _, ok := errors.AsType[*pattern.SyntaxError](err); !ok {
				t.Fatalf("not a SyntaxError: %v", err)
			}
			return
		}
		text, _ := pattern.Encode(p, pattern.RLE)
		if !read(t, text).Board.Equal(p.Board) || !p.Board.Equal(p.Board.Trim()) {
			t.Fatalf("changed by a round trip:\n%s", text)
		}
	})
}
