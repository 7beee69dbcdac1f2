package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Section is a part of a form that folds up to one line: its title, and something beside that.
type Section struct {
	Content fyne.CanvasObject
	// OnToggled, which may be nil, is called when the user has folded or unfolded it.
	OnToggled func()

	title *Button
	body  fyne.CanvasObject
}

// NewSection starts unfolded. Tab reaches the title last, so that it leads straight to the fields.
func NewSection(title string, beside, body fyne.CanvasObject) *Section {
	s := &Section{body: body}
	s.title = Quiet(NewButton(title, nil, func() {
		s.SetOpen(!s.Open())
		if s.OnToggled != nil {
			s.OnToggled()
		}
	}))
	s.title.Alignment = widget.ButtonAlignLeading
	s.SetOpen(true)
	s.Content = container.New(sectionLayout{}, container.New(layout.NewCustomPaddedLayout(0, 0, 3, 0), beside), body, s.title)
	return s
}

func (s *Section) Open() bool { return s.body.Visible() }

func (s *Section) SetOpen(open bool) {
	SetVisible(open, s.body)
	if open {
		s.title.Set(s.title.Text, theme.MenuDropDownIcon())
	} else {
		s.title.Set(s.title.Text, theme.MenuExpandIcon())
	}
}

// LineHeight is the height of a folded Section.
func (s *Section) LineHeight() float32 { return s.title.MinSize().Height + 2*sectionGap }

// OpenHeight is the height that the Section has, or would have, when it is unfolded.
func (s *Section) OpenHeight() float32 { return s.LineHeight() + s.body.MinSize().Height }

const sectionGap = 3

// sectionLayout takes the objects in the order of Tab: what stands beside the title, the body, and the title.
type sectionLayout struct{}

func (sectionLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	beside, body, title := objects[0], objects[1], objects[2]
	size := title.MinSize().AddWidthHeight(beside.MinSize().Width, 2*sectionGap)
	if body.Visible() {
		size = fyne.NewSize(max(size.Width, body.MinSize().Width), size.Height+body.MinSize().Height)
	}
	return size
}

func (sectionLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	beside, body, title := objects[0], objects[1], objects[2]
	line := title.MinSize()
	title.Move(fyne.NewPos(0, sectionGap))
	title.Resize(line)
	beside.Move(fyne.NewPos(line.Width, sectionGap))
	beside.Resize(fyne.NewSize(size.Width-line.Width, line.Height))
	body.Move(fyne.NewPos(0, line.Height+2*sectionGap))
	body.Resize(fyne.NewSize(size.Width, body.MinSize().Height))
}
