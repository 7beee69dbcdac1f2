package prove

import "slices"

// cases is a heap: the lowest floor first, then the narrowest beam, then the deepest.
type cases []*proofCase

func (c cases) Len() int      { return len(c) }
func (c cases) Swap(i, j int) { c[i], c[j] = c[j], c[i] }
func (c cases) Less(i, j int) bool {
	a, b := c[i], c[j]
	return slices.Compare([]int{a.floor, a.beam, -a.depth}, []int{b.floor, b.beam, -b.depth}) < 0
}
func (c *cases) Push(x any) { *c = append(*c, x.(*proofCase)) }
func (c *cases) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}
