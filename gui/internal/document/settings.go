package document

import "stilllife/core"

func (d *Document) Settings() core.Settings { return d.settings }

func (d *Document) SetSettings(s core.Settings) {
	d.settings = s
	d.tell(Retuned)
}

// Adopt takes settings from elsewhere as one step that can be undone. If the problem is not nil, it poses that too. The document must be idle.
func (d *Document) Adopt(s core.Settings, problem *core.Problem) {
	next := d.Draft()
	if problem != nil {
		next = draftOf(*problem)
	}
	d.history.draft.settings = new(d.settings)
	d.settings = s
	d.edit(Replaced, next)
}

// SetParameter also tunes a search under way, if the parameter allows that.
func (d *Document) SetParameter(p core.Parameter, text string) error {
	s := d.settings
	err := p.Set(&s, text)
	if err == nil && d.search != nil && p.Live {
		err = d.search.Monitor.Tune(p.Name, text)
	}
	if err == nil {
		d.SetSettings(s)
	}
	return err
}

// SetMethod keeps what the user has tuned, and moves the rest to the new method's defaults.
func (d *Document) SetMethod(m core.Method) {
	s, before, after := d.settings, core.Defaults(d.settings.Method), core.Defaults(m)
	s.Method = m
	for _, p := range core.Parameters() {
		if p.Get(s) == p.Get(before) {
			_ = p.Set(&s, p.Get(after)) // a default is valid
		}
	}
	d.SetSettings(s)
}
