// Package paths counts the ways through a graph, and picks one by its number.
package paths

import (
	"math/big"
	"slices"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Node stands for all the ways from the start to it.
type Node struct {
	ways big.Int
	from []edge
}

type edge struct {
	from  *Node
	label uint32
}

// Start is reached in one way.
func Start() *Node {
	n := new(Node)
	n.ways.SetInt64(1)
	return n
}

// Link adds the ways through another node, which must be complete.
func (n *Node) Link(m *model.Meter, from *Node, label uint32) {
	// These allow for a new node, and for its place in the index of a layer.
	const statesPerLink, linkBytes = 16, 160
	m.Charge(statesPerLink)
	m.Take(linkBytes + from.ways.BitLen()/8)
	n.from = append(n.from, edge{from, label})
	n.ways.Add(&n.ways, &from.ways)
}

// A Set is the boards that the ways to a node spell.
type Set struct {
	End   *Node
	Spell func(labels []uint32) life.Board
}

func (s Set) Count() *big.Int { return new(big.Int).Set(&s.End.ways) }

// Board takes a number from 0 to below Count.
func (s Set) Board(number *big.Int) life.Board {
	var labels []uint32
	rest := new(big.Int).Set(number)
	for n := s.End; n.from != nil; {
		for _, e := range n.from {
			if rest.Cmp(&e.from.ways) < 0 {
				n, labels = e.from, append(labels, e.label)
				break
			}
			rest.Sub(rest, &e.from.ways)
		}
	}
	slices.Reverse(labels)
	return s.Spell(labels)
}
