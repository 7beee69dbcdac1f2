package gui

import (
	"errors"
	"image"
	"image/color"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"golang.org/x/image/draw"

	"stilllife/core/render"
)

// styleForm edits how a picture of a board looks.
type styleForm struct {
	content *fyne.Container
	style   render.Style
	fields  []*field
	colours map[*field]render.Option // which follow the palette
}

// newStyleForm starts from saved options, by name, as far as they are valid.
func newStyleForm(saved map[string]string, onEdit func()) *styleForm {
	f := &styleForm{style: render.DefaultStyle(), colours: map[*field]render.Option{}}
	f.content = fieldColumn()
	switches := container.NewHBox()
	for _, o := range render.Options() {
		if text, ok := saved[o.Name]; ok {
			_ = o.Set(&f.style, text) // the default stays if that fails
		}
	}
	for _, o := range render.Options() {
		edit := func(text string) error {
			if err := o.Set(&f.style, text); err != nil {
				return errors.New(strings.TrimPrefix(err.Error(), o.Name+": "))
			}
			onEdit()
			return nil
		}
		if o.Switch {
			check := newCheck(o.Label, func(on bool) { _ = edit(strconv.FormatBool(on)) })
			check.set(o.Get(f.style) == "true")
			switches.Add(check)
			continue
		}
		field := f.newField(o, edit)
		field.set(o.Get(f.style))
		f.fields = append(f.fields, field)
		f.content.Add(field.content)
	}
	f.content.Add(switches)
	return f
}

func (f *styleForm) newField(o render.Option, edit func(string) error) *field {
	switch {
	case o.Choices != nil:
		return choiceField(o.Label, "", o.Choices, o.Choices, func(text string) error {
			err := edit(text)
			for field, colour := range f.colours {
				field.set(colour.Get(f.style))
			}
			return err
		})
	case strings.HasSuffix(o.Name, "-colour"):
		field := textField(o.Label, "", edit)
		f.colours[field] = o
		return field
	case strings.HasSuffix(o.Name, "-size"):
		return textField(o.Label, o.Help, edit)
	}
	return textField(o.Label, "", edit)
}

// preferences leaves the caption out, which belongs to one picture.
func (f *styleForm) preferences() map[string]string {
	saved := map[string]string{}
	for _, o := range render.Options() {
		saved[o.Name] = o.Get(f.style)
	}
	delete(saved, "caption")
	return saved
}

// picturePreview shows a picture at its own size if that fits, and else redrawn smaller.
func picturePreview(p render.Picture) painter {
	return func(width, height int, scale float64, _ render.Theme) *image.RGBA {
		small := p
		if size, err := p.Size(); err != nil || size.X > width || size.Y > height {
			shrink := min(float64(width)/float64(size.X), float64(height)/float64(size.Y))
			small.Style.CellSize, small.Style.ImageSize = 0, max(int(0.93*shrink*float64(max(size.X, size.Y))), 1)
		}
		img, err := small.Image()
		if err != nil {
			return image.NewRGBA(image.Rect(0, 0, 1, 1))
		}
		return mounted(img, width, height, scale)
	}
}

func chartPreview(c render.Chart) painter {
	return func(width, height int, scale float64, _ render.Theme) *image.RGBA {
		w := min(width, height*16/9) - 4
		return mounted(c.Image(w, w*9/16, float64(w)/800), width, height, scale)
	}
}

// mounted centres an image in a frame, on a chequer that shows its transparency.
func mounted(img *image.RGBA, width, height int, scale float64) *image.RGBA {
	out := image.NewRGBA(image.Rect(0, 0, width, height))
	at := img.Rect.Add(out.Rect.Max.Sub(img.Rect.Max).Div(2))
	draw.Draw(out, at.Inset(-1), image.NewUniform(color.Gray{0x90}), image.Point{}, draw.Src)
	square := max(int(8*scale), 1)
	for y := at.Min.Y; y < at.Max.Y; y += square {
		for x := at.Min.X; x < at.Max.X; x += square {
			grey := color.Gray{uint8(0xd0 + (x/square+y/square)%2*0x20)}
			draw.Draw(out, image.Rect(x, y, x+square, y+square).Intersect(at), image.NewUniform(grey), image.Point{}, draw.Src)
		}
	}
	draw.Draw(out, at, img, image.Point{}, draw.Over)
	return out
}
