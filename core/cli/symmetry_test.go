package cli_test

import (
	"testing"

	"stilllife/core/internal/testkit/verify"
)

func TestTwinSymmetriesGiveTheValuesOfTheirTwinsAboutTheOtherAxis(t *testing.T) {
	for _, c := range []struct{ flags, twin, name string }{
		{"--size 9x12 --symmetry D2-2", "--size 12x9 --symmetry D2|2", "flip"},
		{"--size 14 --symmetry D2/", `--size 14 --symmetry D2\`, "antidiagonal"},
	} {
		type versioned struct {
			answer
			Version int
		}
		got := decode[versioned](t, succeed(t, "", "solve --json "+c.flags))
		want := decode[versioned](t, succeed(t, "", "solve --json "+c.twin))
		if err := verify.Symmetric(got.Rows, c.name); err != nil || got.Live != want.Live || got.Status != "optimal" || got.Version != 4 {
			t.Errorf("%s: %+v (%v), and its twin has %d", c.flags, got, err, want.Live)
		}
	}
}
