package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

const sidebarWidth = 284

// Scrolled is a form of the sidebar's width that may be too long for its place.
func Scrolled(form fyne.CanvasObject) fyne.CanvasObject {
	clearOfScrollbar := container.New(layout.NewCustomPaddedLayout(0, 0, 0, 10), form)
	return AtLeast(sidebarWidth, 0, container.NewVScroll(clearOfScrollbar))
}

// Sidebar scrolls a form above controls that stay in view.
func Sidebar(form, controls fyne.CanvasObject) fyne.CanvasObject {
	column := container.NewBorder(nil, container.NewVBox(widget.NewSeparator(), controls), nil, nil, Scrolled(form))
	return container.NewBorder(nil, nil, nil, widget.NewSeparator(), column)
}

// AtLeast gives an object a minimum size.
func AtLeast(width, height float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(minimum{fyne.NewSize(width, height)}, o)
}

type minimum struct{ size fyne.Size }

func (m minimum) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return m.size.Max(objects[0].MinSize())
}

func (minimum) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// FixedHeight gives an object a height that does not depend on its content.
func FixedHeight(height float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(fixedHeight{height}, o)
}

type fixedHeight struct{ height float32 }

func (f fixedHeight) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, f.height) }

func (fixedHeight) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// Measured calls onHeight whenever an object is given another height.
func Measured(o fyne.CanvasObject, onHeight func(float32)) *fyne.Container {
	return container.New(&measured{onHeight: onHeight}, o)
}

type measured struct {
	height   float32
	onHeight func(float32)
}

func (*measured) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (m *measured) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	if size.Height != m.height {
		m.height = size.Height
		m.onHeight(size.Height)
	}
	objects[0].Resize(size)
}

// squeezed stacks objects so that their own padding overlaps, for a dense form.
type squeezed struct{ overlap float32 }

func (s squeezed) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for _, o := range objects {
		if o.Visible() {
			size = fyne.NewSize(max(size.Width, o.MinSize().Width), size.Height+o.MinSize().Height-s.overlap)
		}
	}
	return size.AddWidthHeight(0, s.overlap)
}

func (s squeezed) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var y float32
	for _, o := range objects {
		if o.Visible() {
			o.Move(fyne.NewPos(0, y))
			o.Resize(fyne.NewSize(size.Width, o.MinSize().Height))
			y += o.Size().Height - s.overlap
		}
	}
}

// Column stacks fields, which bring their own spacing.
func Column(fields ...fyne.CanvasObject) *fyne.Container {
	return container.New(squeezed{0}, fields...)
}

// Squeezed stacks lines of text closer than their padding would.
func Squeezed(overlap float32, lines ...fyne.CanvasObject) *fyne.Container {
	return container.New(squeezed{overlap}, lines...)
}

// Indented lines a control up with the text of the labels around it.
func Indented(o fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(0, 3, 6, 0), o)
}
