package charts

import (
	"strings"
	"testing"
)

func TestALongLabelWrapsAndStaysOnTheSheet(t *testing.T) {
	const width, label = 260, "#1 Memetic 20×20, Population 19, Crossover 0.47, Mutation 0.56, Tabu tenure 0.45, Tabu moves 0.85"
	s := rasterSheet(width, 200, 1, Theme{})
	lines := s.labelLines(label, width)
	if len(lines) != 2 || !strings.HasPrefix(label, strings.TrimSuffix(strings.Join(lines, " "), "…")) || !strings.HasSuffix(lines[1], "…") {
		t.Fatalf("the label became %q", lines)
	}
	for _, line := range lines {
		if s.textWidth(line) > width {
			t.Errorf("%q is %d pixels wide", line, s.textWidth(line))
		}
	}
	if short, long := s.drawLegend([]key{{label: "Best"}}, 0), s.drawLegend([]key{{label: label}}, 0); long != short+lineHeight {
		t.Errorf("a legend of one line ends at %d, and one of two lines at %d", short, long)
	}
}
