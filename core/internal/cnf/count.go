package cnf

// limitCells allows at most so many live cells, or with the sign -1 dead ones.
func (f *formula) limitCells(most, sign int) {
	var total number
	for y := range f.Height {
		var row []number
		for x := range f.Width {
			row = append(row, number{sign * f.cell(x, y)})
		}
		total = f.sum(most, total, f.sum(most, row...))
	}
}

// limitWaste demands at least Live cells, by limiting the waste; see waste.go.
func (f *formula) limitWaste() {
	budget := 2*f.Width*f.Height + 2*(f.Width+f.Height) - 4*f.Live
	dead := func(x, y int) number { return number{-f.cell(x, y)} }
	edge := func(y int) (frame []number) {
		for x := range f.Width {
			frame = append(frame, dead(x, y))
		}
		return frame
	}
	// Three live cells in a row along an edge would give birth beyond it. So the
	// frame wastes at least one unit for every three cells, which tightens the sums.
	total := f.sum(budget, edge(0)...)
	for y := range f.Height {
		row := []number{dead(0, y)}
		for x := range f.Width {
			waste := number{f.fresh(), f.fresh()}
			f.imply(x, y, wasteCubes()[0], waste[0])
			f.imply(x, y, wasteCubes()[1], waste[1])
			f.add(-waste[1], waste[0])
			row = append(row, waste)
		}
		above, below := f.Width/3+2*(y/3), f.Width/3+2*((f.Height-1-y)/3)
		total = f.sum(budget-below, total, f.sum(budget-above-below, append(row, dead(f.Width-1, y))...))
	}
	f.sum(budget, total, f.sum(budget, edge(f.Height-1)...))
}

// A number is in unary: its i-th literal is true if it is more than i. It may be
// true without need, which only makes a limit harder to meet.
type number []int

// sum adds numbers up in a tree (Bailleux and Boufkhad's totalizer), and forbids a total above most.
func (f *formula) sum(most int, terms ...number) number {
	if most < 0 {
		f.add()
		return nil
	}
	if len(terms) == 1 {
		for _, literal := range terms[0][min(most, len(terms[0])):] {
			f.add(-literal)
		}
		return terms[0][:min(most, len(terms[0]))]
	}
	a, b := f.sum(most, terms[:len(terms)/2]...), f.sum(most, terms[len(terms)/2:]...)
	total := make(number, min(len(a)+len(b), most))
	for i := range total {
		total[i] = f.fresh()
	}
	for i := 0; i <= len(a); i++ {
		for j := max(1-i, 0); j <= min(len(b), most+1-i); j++ {
			clause := make([]int, 0, 3)
			if i > 0 {
				clause = append(clause, -a[i-1])
			}
			if j > 0 {
				clause = append(clause, -b[j-1])
			}
			if i+j <= most {
				clause = append(clause, total[i+j-1])
			}
			f.add(clause...)
		}
	}
	return total
}
