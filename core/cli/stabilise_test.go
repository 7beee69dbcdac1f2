package cli_test

import (
	"strings"
	"testing"
)

func TestALifeUsersFilesAndHabitsAreUnderstood(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "red.rle", "x = 3, y = 3, rule = LifeHistory\n.2D$.2C$.2D!")
	write(t, "dead.pins", "??????\n??..??\n??OO??\n??..??\n??????")
	write(t, "region.rle", "x = 7, y = 6, rule = LifeHistory\n7B$7B$2B3C2B$7B$7B$7B!")
	write(t, "line.rle", "7o!")
	for _, c := range []struct {
		line, stdout, stderr string
		code                 int
	}{
		{"solve --around red.rle --goal MIN --time 1min", "optimal: 6 live", "state 4 (red) is dead", 0},
		{"solve --around dead.pins --goal min -o r.json -o p.lh", "optimal: 6 live", "", 0},
		{"check r.json", "population 6", "", 0},
		{"solve --pins p.lh --goal min -o -", "x = 10, y = 11", "state 2 (blue) is free", 0},
		{"solve --pins region.rle --goal min --method Exact", "7x6 optimal: 7 live", "", 0},
		{"solve --around line.rle --size 20 --symmetry D2_+2 --goal min", "optimal", "adds 1 pin; the size 21 would not", 0},
		{"convert dead.pins -", "2o!", "only the live cells", 0},
		{"check xs8_rr", "a still life\n2 islands", "", 0},
		{"solve --size 6 --count --alternatives 20", "exactly 48", "", 0},
		{"solve --size 6 --count --json", `"count": "48"`, "", 0},
		{"solve --size 15 --method tabu --iterations 2 --count --json", `"count": null`, "could not finish", 0},
		{"solve --size 6 --alternatives 2 -o b.rle", "Alternative 2", "", 0},
		{"check b-2.rle", "population 18", "", 0},
		{"solve line.rle", "", "--around line.rle", 2},
		{"solve --around line.rle -o ./line.rle", "", "--force", 2},
		{"convert line.rle line.rle --force", "", "", 0},
		{"missing.rle", "", "nor a file\n", 2},
	} {
		if o := runIn(t.Context(), "", c.line); o.code != c.code || !strings.Contains(o.stdout, c.stdout) || !strings.Contains(o.stderr, c.stderr) {
			t.Errorf("%s: %+v", c.line, o)
		}
	}
}
