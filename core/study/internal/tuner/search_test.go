package tuner

import "testing"

func TestTheEliteTakesInEveryStableRunWhileManyFail(t *testing.T) {
	const runs = 40
	for stable, want := range map[int]int{0: 10, 4: 10, 18: 18, 29: 29, 30: 10, 40: 10} {
		generation := make([]Trial, runs)
		for i := range generation {
			generation[i].Result = Result{Stable: i < stable, Score: float64(i)}
		}
		elite := eliteOf(generation)
		if len(elite) != want || stable > 0 && elite[0].Result != generation[stable-1].Result {
			t.Errorf("with %d of %d stable, the elite has %d runs, and the first is %+v", stable, runs, len(elite), elite[0].Result)
		}
	}
}
