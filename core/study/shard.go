package study

import (
	"fmt"
	"strconv"
	"strings"
)

// Shard is part Index, from 1, of Count. The zero Shard is the whole.
type Shard struct{ Index, Count int }

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	i, n, _ := strings.Cut(text, "/")
	index, errI := strconv.Atoi(i)
	count, errN := strconv.Atoi(n)
	if errI != nil || errN != nil || index < 1 || index > count {
		return Shard{}, refusal("shard", fmt.Sprintf("must be I/N with I from 1 to N, as in 2/8, not %q", text))
	}
	return Shard{index, count}, nil
}

// holds deals the runs out group by group, so that each shard gets its share of the slow ones.
func (s Shard) holds(runsOfEach, group, number int) bool {
	return s.Count == 0 || (group*runsOfEach+number)%s.Count == s.Index-1
}
