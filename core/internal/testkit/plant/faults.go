package main

// A fault replaces some code of the engine, so that a bound or a count could be false.
type fault struct{ file, what, right, wrong string }

var faults = []fault{
	{"ring/relax/split.go", "an arc that uses all the slack is dropped", "int16(price-1) <= room", "int16(price-1) < room"},
	{"ring/relax/step.go", "a block is priced again by each increment", "int(t.after[b]-t.before[b])", "int(t.after[b])"},
	{"ring/relax/prune.go", "reducing is a unit too strict", "int(on) <= min(slack, AnySlack) {", "int(on) < min(slack, AnySlack) {"},
	{"ring/relax/prune.go", "trimming is a unit too strict", "int(total) <= min(slack, AnySlack)", "int(total) < min(slack, AnySlack)"},
	{"ring/relax/seam.go", "the seam lacks its dearest field", "range slack + 1 {", "range slack {"},
	{"ring/relax/seam.go", "only some nodes of the seam are tried", "cutoff-dd.LowerBound, math.MaxInt)", "cutoff-dd.LowerBound, min(1, math.MaxInt))"},
	{"ring/relax/prover.go", "a refutation skips a cutoff", "p.raise(r.cutoff + 1)", "p.raise(r.cutoff + 2)"},
	{"ring/relax/prover.go", "the limit on arcs passes for a proof", "deeper == nil && exhaustive &&", "deeper == nil && (exhaustive || true) &&"},
	{"ring/relax/prover.go", "a cutoff beyond the slack is refuted", "&& cutoff <= HighestProvable", ""},
	{"ring/relax/proof.go", "the skip to the run's bound goes a cell too far", "p.task.Cost(*bound)", "p.task.Cost(*bound-1)"},
	{"ring/relax/leap.go", "a lap that dies out proves a unit more", "l.owe(l.slack() + 1)", "l.owe(l.slack() + 2)"},
	{"ring/relax/leap.go", "what is owed holds for later layers too", "range max(l.cuts[0], 0) + 1 {", "range len(l.owed) {"},
	{"ring/relax/leap.go", "a lap that is too wide passes for a proof", "l.putOff()\n", "l.refute()\n"},
	{"ring/relax/lap.go", "an increment joins with half of its values", "range uint64(1) << bits {", "range (uint64(1)<<bits + 1) / 2 {"},
	{"ring/shell/sight.go", "a block goes to several layouts", "anchor: anchor})\n\t\t\t\tbreak", "anchor: anchor})"},
	{"ring/shell/atlas.go", "a block on an axis weighs as much as any other", "len(a.group) / fixed / a.Unit", "len(a.group) / min(fixed, 1) / a.Unit"},
	{"doll/bound.go", "dropped ways are forgotten", "l.dropped[row]+stretches[rows-row]", "l.dropped[row]+stretches[rows-row]+cost.Unreachable"},
	{"doll/pass.go", "what is dropped counts a unit more", "max(cutoff+1, 0)", "max(cutoff+2, 0)"},
	{"doll/bound.go", "the prefix is a row too long", "prefixes.least[rows-row]", "prefixes.least[min(rows-row+1, half)]"},
	{"sweep/sweeper.go", "what the beam drops is forgotten", "min(lowerBound, cut.lowestDropped())", "max(lowerBound, cut.lowestDropped())"},
	{"sweep/sweeper.go", "a sweep that dies out proves a unit more", "}}}, cutoff+1", "}}}, cutoff+2"},
	{"branch/branch.go", "open cases are ignored", "min(lowerBound, p.open[0].lowerBound)", "max(lowerBound, p.open[0].lowerBound)"},
	{"branch/branch.go", "a case at the cutoff is closed", "c.lowerBound > p.Cutoff():", "c.lowerBound >= p.Cutoff():"},
	{"diagram/search.go", "a refutation skips a cutoff", "max(s.lowerBound, cutoff+1), nil", "max(s.lowerBound, cutoff+2), nil"},
	{"diagram/search.go", "bridges count twice", "+ s.bridges(d.level)", "+ 2*s.bridges(d.level)"},
	{"dual/dual.go", "the shares are rounded a unit too high", "(parts+partsPerUnit-1)/partsPerUnit", "(parts+2*partsPerUnit-1)/partsPerUnit"},
}
