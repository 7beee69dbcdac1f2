// Package screen reads a canvas as a user does, so that tests can find a control
// by its text and click on the spot.
package screen

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

// Item is a text in sight. A drawing, such as the board, has the text Drawing.
type Item struct {
	Text   string
	Middle fyne.Position
	Size   fyne.Size
}

const Drawing = "(drawing)"

// Screen is what can be read and clicked: the topmost dialog or menu, or else the window.
type Screen []Item

// Read has to be called on the interface's thread.
func Read(c fyne.Canvas) (s Screen) {
	everything := box{end: fyne.NewPos(c.Size().Width, c.Size().Height)}
	// The menu bar is out of reach, but for an item that has the focus.
	if open, ok := c.Focused().(interface {
		fyne.CanvasObject
		Child() *widget.Menu
	}); ok {
		s.add(open.Child(), fyne.Position{}, everything)
	} else if top := c.Overlays().Top(); top != nil {
		s.add(top, fyne.Position{}, everything)
	} else {
		s.add(c.Content(), fyne.Position{}, everything)
	}
	return s
}

type box struct{ start, end fyne.Position }

func (b box) holds(p fyne.Position) bool {
	return p.X >= b.start.X && p.X < b.end.X && p.Y >= b.start.Y && p.Y < b.end.Y
}

func (s *Screen) add(o fyne.CanvasObject, origin fyne.Position, clip box) {
	if !o.Visible() {
		return
	}
	at := origin.Add(o.Position())
	note := func(text string, size fyne.Size) {
		if middle := at.AddXY(size.Width/2, size.Height/2); text != "" && clip.holds(middle) {
			*s = append(*s, Item{text, middle, size})
		}
	}
	var children []fyne.CanvasObject
	switch o := o.(type) {
	case *canvas.Text:
		note(o.Text, o.Size())
	case *canvas.Raster:
		note(Drawing, o.Size())
	case *fyne.Container:
		children = o.Objects
	case fyne.Widget:
		children = test.WidgetRenderer(o).Objects()
	}
	if _, scrolls := o.(*container.Scroll); scrolls {
		end := at.Add(o.Size())
		clip = box{fyne.NewPos(max(at.X, clip.start.X), max(at.Y, clip.start.Y)), fyne.NewPos(min(end.X, clip.end.X), min(end.Y, clip.end.Y))}
	}
	for _, child := range children {
		s.add(child, at, clip)
	}
}

// Find prefers the last item that is just the text to the first that starts with it.
func (s Screen) Find(text string) (Item, bool) {
	for _, item := range slices.Backward(s) {
		if item.Text == text {
			return item, true
		}
	}
	if i := slices.IndexFunc(s, func(item Item) bool { return strings.HasPrefix(item.Text, text) }); i >= 0 {
		return s[i], true
	}
	return Item{}, false
}

// Has reports whether the text is in sight, even across lines.
func (s Screen) Has(text string) bool { return strings.Contains(s.String(), text) }

func (s Screen) String() string {
	var texts []string
	for _, item := range s {
		texts = append(texts, strings.TrimSpace(item.Text))
	}
	return strings.Join(texts, " ")
}

// Largest is the main drawing.
func (s Screen) Largest() (largest Item) {
	for _, item := range s {
		if item.Text == Drawing && item.Size.Width > largest.Size.Width {
			largest = item
		}
	}
	return largest
}
