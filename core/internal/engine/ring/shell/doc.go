// Package shell is the geometry of rings. It gives each free cell to a border, and lays the cells of a
// border out in the order in which a diagram takes them.
//
//	wall         the frame, and pins
//	border       the free cells along one wall: round the board, a part of it, or a hole
//	shell        the cells at one distance from the border
//	position     a place along the border
//	ridge        where the shells of two edges meet
//	narrow part  one with so few shells that a diagram can cut right across it
//
// The order decides only how wide a diagram gets. A bound needs just two things of it, which a test checks: no
// block belongs to two layouts, and each cell that a block sees is held until the block's last position.
package shell
