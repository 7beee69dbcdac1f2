package cli_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const stripes = "x = 4, y = 4, rule = B3/S23:T4,4\n4o2$4o!"

func drawnBlock(t *testing.T, side int, ink, paper color.Color) string {
	t.Helper()
	img := image.NewNRGBA(image.Rect(0, 0, side, side))
	draw.Draw(img, img.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	draw.Draw(img, image.Rect(1, 1, 3, 3), image.NewUniform(ink), image.Point{}, draw.Src)
	var out bytes.Buffer
	if err := png.Encode(&out, img); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestCheckReadsWhatIsOrdinaryAndNamesTheRest(t *testing.T) {
	const block = "population 4, 2x2: a still life"
	for text, want := range map[string]string{
		"x = 2, y = 2, rule = Day & Night\n2o$2o!":                                        block + " under B3678/S34678",
		"x = 2, y = 2, rule = Life without Death 2o$2o!":                                  block + " under B3/S012345678",
		"x = 2, y = 2, rule = DRY LIFE\n2o$2o!":                                           block + " under B37/S23",
		"x = 2, y = 1, rule = 2x2 2\n2o!":                                                 "population 2, 2x1: a still life under B3678/S1258",
		"x = 2, y = 1, rule = Maze 7\n2o!":                                                `"Maze 7" is not a rule`,
		"x = 2, y = 2, h = 1, v = 1, rule = B36/S23\n2o$2o!":                              block + " under B36/S23",
		"x = 2, y = 2, rule = B36/S23, h = 1\n2o$2o!":                                     block + " under B36/S23",
		"x = 2, y = 2, rule = History\n2A$2A!":                                            block + "\n",
		"#Life 1.05\n#R B3\n#P 0 0\n**\n**":                                               "under B3/S\n",
		stripes:                                                                           "a still life on the torus T4,4\n2 islands\n",
		"x = 4, y = 1, rule = B3/S23:T4,4\no2bo$o2bo!":                                    "a still life on the torus T4,4\n1 island\n",
		"x = 4, y = 1, rule = B3/S23:T3,3\n4o!":                                           "does not fit its torus T3,3",
		"1.000000e+00 1.000000e+00 0.000000e+00\n1.000000e+00 1.000000e+00 -0.000000e+00": block,
		",0,1,2\n0,1,1,0\n1,1,1,0\n2,0,0,0":                                               block,
		",0,1\n0,1,1\n1,1,1":                                                              block,
		"My board\n\n, 0, 1, 2\n0, 1, 1, 0\n\n1, 1, 1, 0\n,,,\n2, 0, 0, 0":                block,
		",0,1,2\n0,1,1,0\n1,1,1,0\n2,0,0,NaN":                                             `line 4: "nan" is not a cell`,
		"0,1,2\n1,1,0\n1,1,0":                                                             block,
		"   0  1  2\n0  1  1  0\n1  1  1  0":                                              block,
		"\"\",\"V1\",\"V2\"\n\"1\",1,1\n\"2\",1,1":                                        block,
		"4 3\n....\n.XX.\n.XX.":                                                           block,
		"4 4\n....\n.XX.\n.XX.":                                                           "gives the size 4 x 4, but the grid below is 4 x 3",
		"lives(1,1). lives(1,2). lives(2,1). lives(2,2).":                                 block,
		"Answer: 1\nlive(9,9)\nAnswer: 2\nlive(1,1) live(1,2) live(2,1) live(2,2) dead(0,0)\nOPTIMUM FOUND": block,
		"cell(1,1). cell(1,2).":                                                            "no atom names a live cell",
		`{"version": 1, "status": "optimal", "rows": ["OO"`:                                "the JSON is damaged",
		`{"format":"stilllife-workspace",` + strings.Repeat(" ", 33<<20) + `"version":99}`: "newer",
		drawnBlock(t, 4, color.Black, color.White):                                         "pixels, " + block,
		drawnBlock(t, 4, color.White, color.Transparent):                                   "pixels, " + block,
		drawnBlock(t, 300, color.Black, color.White):                                       "at most 256 pixels a side",
	} {
		if o := runIn(t.Context(), text, "check -"); !strings.Contains(o.stdout+o.stderr, want) {
			t.Errorf("%.80q: %s%s, want %s", text, o.stdout, o.stderr, want)
		}
	}
}

func TestFlagsTakeWhatFilesSay(t *testing.T) {
	history := filepath.Join(t.TempDir(), "a.lh")
	for _, c := range []struct{ stdin, line, want string }{
		{stripes, "solve --around -", "is on the torus T4,4, and only the open plane is searched"},
		{stripes, "check --rule Life -", "not a still life"},
		{stripes, "convert - -", "warning: the file names a bounded grid, the torus T4,4"},
		{"4o2$4o!", "check --rule Life:T4,4 -", "a still life on the torus"},
		{"", "solve --rule B3/S23:T4,4", "names a torus"},
		{"", "solve --size 4 --rule B36/S23History -o " + history, "only from version 4.0"},
		{"2o$2o!", "convert --rule tlife - " + history, "only from version 4.0"},
		{drawnBlock(t, 4, color.Black, color.White), "solve --around - --goal min --json", `"live": 4,`},
		{drawnBlock(t, 30, color.Black, color.White), "solve --image - --size 30 --time 50ms --json", `"goal": "picture"`},
	} {
		if o := runIn(t.Context(), c.stdin, c.line); !strings.Contains(o.stdout+o.stderr, c.want) {
			t.Errorf("%s: %s%s, want %s", c.line, o.stdout, o.stderr, c.want)
		}
	}
}

func TestASolversOutputIsReadRightlyOrRefusedTruly(t *testing.T) {
	const beehive = "population 6, 4x3: a still life"
	for file, want := range map[string]string{
		"block-g4.tif": "population 4, 2x2: a still life", "cut.bmp": "the BMP picture is cut short",
		"asp-competition.out": beehive, "asp-one-per-line.out": beehive,
		"cadical.out --size 5": "SAT model, population 16, 5x5: a still life", "cadical.out": "with --size", "cadical.out --size 15": "no variable 198",
		"mzn-indexed.out": "with its indices", "mzn-2arrays.out": "several arrays", "xcsp3.out": "XCSP3",
		"clingo.json": "clingo's JSON", "named-columns.csv": "names the columns",
	} {
		if o := runIn(t.Context(), "", "check "+faults+file); !strings.Contains(o.stdout+o.stderr, want) {
			t.Errorf("%s: %s%s, want %s", file, o.stdout, o.stderr, want)
		}
	}
	for text, want := range map[string]string{
		"SAT\n1 2 3 4 -5 0":                         "population 4",
		"c hello\ns SATISFIABLE\nv 1 2\nv 3 4\nv 0": "population 4",
		"s SATISFIABLE\nv 1 2 3 4":                  "cut short",
		"v 1 2 3 4 0\nv -1 2 3 4 0":                 "second model",
		"c hello\ns UNSATISFIABLE":                  "refuted",
		"s SATISFIABLE":                             "no model",
		"p cnf 4 1\n1 -2 0":                         "a formula",
		"live(1,1) live(1,2)\nlive(1,1) live(2,1)":  "may be several answers",
		"live(5,5) live(6,6)\nOptimization: 9\nlive(1,1)\nlive(1,2)\nlive(2,1)\nlive(2,2)\nOptimization: 7\nOPTIMUM FOUND": "population 4",
		"live(1,1). live(1,2).\nlive(2,1). live(2,2).":                                                                     "population 4",
	} {
		if o := runIn(t.Context(), text, "check --size 2 -"); !strings.Contains(o.stdout+o.stderr, want) {
			t.Errorf("%q: %s%s, want %s", text, o.stdout, o.stderr, want)
		}
	}
}

func TestTheModelOfOurOwnClaimIsItsBoard(t *testing.T) {
	if _, err := exec.LookPath("cadical"); err != nil {
		t.Skip("CaDiCaL is not installed; make test installs it")
	}
	solver := exec.Command("cadical")
	solver.Stdin = strings.NewReader(succeed(t, "", "cnf --size 8x6 --live 25"))
	model, _ := solver.Output() // Its exit code is its verdict.
	if got := decode[answer](t, succeed(t, string(model), "check --size 8x6 --json -")); !got.Still || got.Population < 25 {
		t.Errorf("got %+v", got)
	}
	if got := decode[answer](t, succeed(t, string(model), "solve --size 8x6 --start - --iterations 1 --json")); got.Live < 25 {
		t.Errorf("from the model, the search has %d cells", got.Live)
	}
}
