package cost

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"stilllife/core/life"
)

// Density bounds the share of live cells in a large still life.
func Density(rule life.Rule) float64 { return tokensOf(rule).density }

// A programme's solution has the tokens that the first column of a pair takes from the second, in live cells.
type solution struct {
	density float64
	tokens  map[pair]float64
}

// solutions remembers each rule's solution.
var solutions sync.Map

func tokensOf(rule life.Rule) solution {
	known, _ := solutions.Load(rule)
	if s, ok := known.(solution); ok {
		return s
	}
	s := solve(possibleBlocks(rule))
	solutions.Store(rule, s)
	return s
}

// solve minimises the allowance that leaves no block in debt. That is the dual of
// the densest frequencies of blocks that agree on their overlaps. If it fails, there are no tokens.
func solve(blocks []Block) solution {
	const (
		// thrift prefers small tokens, and is too slight to change the density.
		thrift = 1e-4
		// nudge keeps the simplex from cycling among ties.
		nudge = 1e-9
	)
	keys, rows := debts(blocks)
	// The allowance and each token's two signs have the columns before the slacks.
	slacks := 1 + 2*len(keys)
	a, b, c := mat.NewDense(len(rows), slacks+len(rows), nil), make([]float64, len(rows)), make([]float64, slacks+len(rows))
	basis, tightest := make([]int, len(rows)), 0
	for i, row := range rows {
		a.Set(i, 0, 1)
		a.Set(i, slacks+i, -1)
		for j, times := range row[1:] {
			a.Set(i, 1+2*j, float64(times))
			a.Set(i, 2+2*j, float64(-times))
			c[1+2*j], c[2+2*j] = thrift, thrift
		}
		b[i], basis[i] = float64(row[0])+nudge*math.Sqrt(float64(i+2)), slacks+i
		if b[i] > b[tightest] {
			tightest = i
		}
	}
	c[0], basis[tightest] = 1, 0
	_, x, err := lp.Simplex(c, a, b, 1e-12, basis)
	if err != nil {
		return solution{density: 1}
	}
	s := solution{math.Round(x[0]*1e6) / 1e6, map[pair]float64{}}
	for j, key := range keys {
		s.tokens[key] = x[1+2*j] - x[2+2*j]
	}
	return s
}

// debts has a row for each kind of block: its live cell, and how often it takes each of the keys' tokens.
func debts(blocks []Block) (keys []pair, rows [][]int) {
	takes := make([]map[pair]int, len(blocks))
	for i, b := range blocks {
		takes[i] = map[pair]int{}
		for _, p := range b.pairs() {
			key, sign := p.canonical()
			takes[i][key] += sign
		}
		for key, times := range takes[i] {
			if times != 0 {
				keys = append(keys, key)
			}
		}
	}
	keys = slices.Compact(slices.Sorted(slices.Values(keys)))
	for i, b := range blocks {
		row := []int{b.live()}
		for _, key := range keys {
			row = append(row, takes[i][key])
		}
		rows = append(rows, row)
	}
	slices.SortFunc(rows, slices.Compare)
	return keys, slices.CompactFunc(rows, slices.Equal)
}
