// Package guess tells the format of a text, and finds the lines of its pattern among whatever
// a forum, a mail or a solver has put round them. It reads no cells.
package guess

// The formats have the names that pattern.Format gives them.
const (
	RLE       = "RLE"
	Plaintext = "plaintext"
	Apgcode   = "apgcode"
	Life105   = "Life 1.05"
	Life106   = "Life 1.06"
	Macrocell = "macrocell"
	PinGrid   = "pin grid"
	Table     = "table"
	Array     = "array"
	Bellman   = "Bellman"
	Atoms     = "ASP atoms"
)

// A Fault says why a text is refused. Its line is zero if no one is to blame.
type Fault struct {
	Line   Line
	Reason string
}

// Format is empty if the lines are of none. It returns those that its reader takes.
func Format(lines []Line) (string, []Line, *Fault) {
	lines, fault := bareTable(unwrap(lines))
	format, lines := sniff(lines)
	return format, lines, fault
}
