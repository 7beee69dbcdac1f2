package model

// An Activity is what an exact method is doing. It holds facts and no words, so that
// whoever shows it can set it beside the bound and the incumbent of that same moment.
type Activity struct {
	Kind ActivityKind
	// Aim is the count of live cells that is being checked or built.
	Aim int
	// Depth is how many rows in from the edge a ring has come.
	Depth int
	// Progress runs from 0 to 1 through the activity. It stays 0 if no end is in sight.
	Progress float64
}

// An ActivityKind says which fields of an Activity have a meaning.
type ActivityKind int

const (
	NoActivity ActivityKind = iota
	// LinkingRows and EliminatingRows are the two phases of the paper's bucket elimination.
	LinkingRows
	EliminatingRows
	// ProvingByRows is a pass over the rows of the board that may show that no board beats the incumbent.
	ProvingByRows
	// CheckingFromPins asks whether a board of Aim cells exists, from the pins outwards.
	CheckingFromPins
	// CheckingFromEdge asks the same from the edge inwards, and has reached Depth.
	CheckingFromEdge
	// BuildingFromEdge fills in a board of Aim cells from the edge inwards, and has reached Depth.
	BuildingFromEdge
)

// ShowActivity tells onlookers what the solver is doing.
func (r *Run) ShowActivity(a Activity) { r.Show(func(v *View) { v.Activity = a }) }
