package doll

import "stilllife/core/internal/model/cost"

// startAnywhere is the first addRow of a stretch, after any two lines. Those are too many to list,
// so it takes the ways to fill all three by rising cost, for as long as they fit the beam.
func (p *pass) startAnywhere() (dropped int) {
	p.layer = p.layer[:0]
	for ; dropped <= cost.MostWaste*(p.width+2); dropped++ {
		before := len(p.layer)
		if !p.addColumns(0, 0, 0, 0, dropped, dropped) {
			p.layer = p.layer[:before]
			break
		}
	}
	p.mergeMirrorImages()
	return dropped
}

// addColumns lists the ways to finish three lines from column x on, such that what is left makes their row cost the total.
// The latest block and the lower two lines are given. It reports false if the ways are too many.
func (p *pass) addColumns(x int, block cost.Block, above, latest uint64, left, total int) bool {
	if x == p.width+2 {
		if left == 0 {
			p.layer = append(p.layer, newState(p.cellsOf(above, latest), total))
		}
		return len(p.layer) <= 2*p.beam
	}
	p.count(0) // Its eight columns take as long.
	for column := uint64(0); column == 0 || column < 8 && x < p.width; column++ {
		next := block>>1&0o333 | cost.Block(column&1<<2|column&2<<4|column&4<<6)
		price := int(p.prices[next])
		if price <= left && !p.addColumns(x+1, next, above|column>>1&1<<x, latest|column>>2<<x, left-price, total) {
			return false
		}
	}
	return true
}

func (p *pass) startAtFrame() { p.layer = append(p.layer[:0], 0) }
