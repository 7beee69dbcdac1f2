package cost

import (
	"math"

	"stilllife/core/life"
)

// A Waste gives each cell an allowance, of which a live one spends worth, and has
// tokens pass between neighbours so that no block of a still life is in debt.
// The tokens cancel, so a board and its frame waste their allowances less what is spent.
type Waste struct {
	Costs            *Table
	Allowance, Worth int
}

// MostWaste is the most that a block may cost, times the blocks that it stands for under a symmetry.
const MostWaste = 16

// NewWaste rounds the rule's tokens to the finest whole numbers that keep every
// block at or under most. The allowance is then worked out exactly, so poor
// tokens make a weak bound, never a false one.
func NewWaste(rule life.Rule, most int) Waste {
	const finest = 2 * MostWaste
	blocks, tokens := possibleBlocks(rule), tokensOf(rule).tokens
	best := rounded(blocks, nil, 1, 1)
	for worth := 2; worth <= finest; worth++ {
		if w := rounded(blocks, tokens, worth, most); w.Costs != nil && w.Allowance*best.Worth < best.Allowance*w.Worth {
			best = w
		}
	}
	return best
}

// rounded has no Costs if a block would cost more than most.
func rounded(blocks []Block, tokens map[pair]float64, worth, most int) Waste {
	var spent [Blocks]int
	least, allowance := 0, 0
	for _, b := range blocks {
		spent[b] = worth * b.live()
		for _, p := range b.pairs() {
			key, sign := p.canonical()
			spent[b] -= sign * int(math.Round(float64(worth)*tokens[key]))
		}
		least, allowance = min(least, spent[b]), max(allowance, spent[b])
	}
	if allowance-least > most {
		return Waste{}
	}
	return Waste{tableOf(blocks, func(b Block) int { return allowance - spent[b] }), allowance, worth}
}
