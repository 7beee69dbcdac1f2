package ui

import (
	"cmp"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// A HelpBox is the one place for the help and the errors of a form. It keeps
// its size whatever it says, so no control moves when a hint comes or goes.
type HelpBox struct {
	Content fyne.CanvasObject
	text    *Hint
	scroll  *container.Scroll
	offers  *fyne.Container

	// These are what there is to say, in the order of their urgency.
	fields                            []*Field
	obstacle                          error
	pointed, notice, focused, resting string
}

// An Offer is a button that mends what the box complains of.
type Offer struct {
	Label string
	Apply func()
}

func NewHelpBox() *HelpBox {
	const height = 78
	b := &HelpBox{text: NewHint(""), offers: container.NewGridWithRows(1)}
	b.scroll = container.NewVScroll(b.text.RichText)
	b.Content = FixedHeight(height, container.NewBorder(nil, b.offers, nil, nil, b.scroll))
	return b
}

// Serve takes over the help and the errors of some fields, which then show none of their own.
func (b *HelpBox) Serve(fields ...*Field) {
	for _, f := range fields {
		f.box, b.fields = b, append(b.fields, f)
		help := f.hint.help
		f.hint.SetHelp("")
		if help != "" {
			b.Explain(f.label+": "+help, append(f.attended, f.backdrop)...)
		}
	}
}

// Explain shows some help while one of the controls is under the pointer or has the focus.
func (b *HelpBox) Explain(help string, controls ...Attended) {
	follow := func(topic *string) func(bool) {
		return func(on bool) {
			if on {
				*topic = help
			} else if *topic == help {
				*topic = ""
			}
			b.Refresh()
		}
	}
	for _, control := range controls {
		control.attend(attention{onPointer: follow(&b.pointed), onFocus: follow(&b.focused)})
	}
}

// SetResting gives the help for when there is nothing else to say.
func (b *HelpBox) SetResting(help string) {
	b.resting = help
	b.Refresh()
}

// SetNotice gives a warning about the form as a whole, or takes it back if it is empty.
func (b *HelpBox) SetNotice(notice string) {
	b.notice = notice
	b.Refresh()
}

// SetObstacle says why the form cannot be submitted although each field is valid. It takes nil if it can.
func (b *HelpBox) SetObstacle(err error, offers []Offer) {
	b.obstacle = err
	if len(offers)+len(b.offers.Objects) > 0 {
		Unfocus(b.offers)
		b.offers.Objects = nil
		for _, offer := range offers {
			b.offers.Add(NewButton(offer.Label, nil, offer.Apply))
		}
	}
	b.Refresh()
}

// Refresh has to follow the showing or hiding of a field, since only those on show have their errors told.
func (b *HelpBox) Refresh() {
	var complaint error
	for _, f := range b.fields {
		if f.complaint != nil && f.Content.Visible() && complaint == nil {
			complaint = errors.New(f.label + ": " + Reason(f.complaint))
		}
	}
	before := b.text.String()
	b.text.SetHelp(cmp.Or(b.pointed, b.notice, b.focused, b.resting))
	b.text.SetError(cmp.Or(complaint, b.obstacle))
	offered := complaint == nil && len(b.offers.Objects) > 0
	if before != b.text.String() || offered != b.offers.Visible() {
		SetVisible(offered, b.offers)
		b.Content.Refresh()
		b.scroll.ScrollToTop()
	}
}

// forgetRefusals drops the complaints about choices that were refused, once the user has moved on to another field.
func (b *HelpBox) forgetRefusals() {
	for _, f := range b.fields {
		if f.invalid == nil && f.complaint != nil {
			f.complain(nil)
		}
	}
}
