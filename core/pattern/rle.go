package pattern

import (
	"image"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"stilllife/core/life"
	"stilllife/core/pattern/internal/guess"
)

var (
	keysAfterRule = regexp.MustCompile(`^\s*,?\s*` + guess.OtherKeys)
	// A rule's name may hold spaces, so it runs up to another key, a comment, or a word of cells.
	ruleEnd   = regexp.MustCompile(`,?\s*$|,\s*\w+\s*=|,?\s+(#|\w+\s*=|[\d\w.?*]*[$!]|(\d*[bo.])+\d*(\s|$)|[A-X]*(\d+[A-X.]+)+(\s|$))`)
	strayBody = regexp.MustCompile(`^[\dbo.A-F]*[$o][\dbo.A-F$]*!?$`)
)

const wallState = 6

// rleReader is the cursor in a body, which may span lines anywhere.
type rleReader struct {
	states     int
	at         image.Point
	count      string
	live, open canvas
	free, dead canvas          // as LifeHistory marks them
	extent     image.Rectangle // of all the cells written, dead ones too
	wall, done bool
}

func readRLE(p *Pattern, lines []line) (err error) {
	r := rleReader{states: 2}
	var body []line
	for _, l := range lines {
		header := guess.RLEHeader.FindStringSubmatchIndex(l.Text)
		switch {
		case r.done && header != nil && !l.Comment():
			p.warnf("another pattern starts on line %d; only the first is read", l.Number)
			return r.finish(p, body)
		case strings.HasPrefix(l.Text, "#"):
			err = r.readComment(p, l)
		case r.done && strayBody.MatchString(l.Text):
			p.warnf("line %d comes after the closing !, and is not read", l.Number)
		case r.done, l.Text == "", l.Comment() && len(body) == 0 && l.Text != "!":
		case header != nil && len(body) == 0:
			if l.Text, err = r.readHeader(p, l, header); err == nil && l.Text != "" {
				body, err = append(body, l), r.readBody(l)
			}
		case guess.BrokenHeader.MatchString(l.Text):
			err = errorAt(l, "expected one header, as in x = 3, y = 3, rule = B3/S23, not %q", clip(l.Text))
		default:
			body, err = append(body, l), r.readBody(l)
		}
		if err != nil {
			return err
		}
	}
	if len(body) == 0 {
		return errorAt(lines[slices.IndexFunc(lines, line.Content)], "no cells follow the header")
	}
	return r.finish(p, body)
}

// readHeader returns the rest of the line.
func (r *rleReader) readHeader(p *Pattern, l line, at []int) (rest string, err error) {
	if at[2] < 0 {
		return l.Text[at[1]:], nil
	}
	text := l.Text[at[2]:]
	rule := unglue(text[:ruleEnd.FindStringIndex(text)[0]])
	r.states, err = p.readRule(l, rule)
	return keysAfterRule.ReplaceAllString(text[len(rule):], ""), err
}

func (r *rleReader) readComment(p *Pattern, l line) (err error) {
	kind, text := l.Text[:min(2, len(l.Text))], strings.TrimSpace(l.Text[min(2, len(l.Text)):])
	switch {
	case strings.HasPrefix(l.Text, "#CXRLE"):
	case kind == "#N":
		p.Name = text
	case kind == "#r" && !r.done:
		r.states, err = p.readRule(l, text)
	case slices.Contains([]string{"#C", "#c", "#D", "#O"}, kind):
		p.Comments = append(p.Comments, text)
	}
	return err
}

func (r *rleReader) readBody(l line) error {
	tags := []rune(l.Text)
	for i := 0; i < len(tags) && !r.done; i++ {
		tag, state := tags[i], 0
		switch {
		case unicode.IsSpace(tag):
			continue
		case tag >= '0' && tag <= '9':
			if len(r.count) < 40 {
				r.count += string(tag)
			}
			continue
		case tag >= 'p' && tag <= 'y' && i+1 < len(tags) && tags[i+1] >= 'A' && tags[i+1] <= 'X':
			i++
			state = int(tag-'p'+1)*24 + int(tags[i]-'A'+1)
		case strings.ContainsRune("oxyz*", tag), tag == 'O' && r.states == 2:
			state = 1
		case strings.ContainsRune("b.$!?", tag), tag == 'B' && r.states == 2:
		case tag >= 'A' && tag <= 'X':
			state = int(tag - 'A' + 1)
		default:
			return errorAt(l, "%q is not a cell in RLE", tag)
		}
		if state >= r.states {
			return errorAt(l, "%q is state %d, but the rule has only %d states", tag, state, r.states)
		}
		if err := r.place(l, tag, state); err != nil {
			return err
		}
	}
	return nil
}

// place acts on a tag and the count before it. Odd states are live.
func (r *rleReader) place(l line, tag rune, state int) (err error) {
	n := 1
	if r.count != "" {
		if n, err = parseNumber(l, r.count); err != nil {
			return err
		}
	}
	r.count, r.wall = "", r.wall || state == wallState
	switch {
	case tag == '!':
		r.done = true
		return nil
	case n == 0:
		return errorAt(l, "a run of 0 cells")
	case tag == '$':
		r.at = image.Pt(0, r.at.Y+n)
		return nil
	case tag == '?':
		err = r.open.add(l, r.at.X, r.at.Y, n)
	case state%2 == 1:
		err = r.live.add(l, r.at.X, r.at.Y, n)
	case state == freeState:
		r.free.mark(r.at, n)
	case state == deadState:
		r.dead.mark(r.at, n)
	}
	r.at.X += n
	r.extent = r.extent.Union(image.Rect(0, 0, r.at.X, r.at.Y+1))
	return err
}

func (r *rleReader) finish(p *Pattern, body []line) error {
	last := body[len(body)-1]
	if r.count != "" {
		return errorAt(last, "the pattern ends in the count %s, with no cell after it", r.count)
	}
	if !r.done {
		p.warnf("the pattern has no closing !, so it may have been cut short")
	}
	if r.wall {
		p.warnf("wall cells (state 6) are read as dead, so the pattern may behave differently")
	}
	p.Board = r.live.board()
	switch tooLarge := checkSize(last, r.extent); {
	case r.open.runs != nil && tooLarge != nil:
		return tooLarge
	case r.open.runs != nil:
		p.Pins = pinsOf(r.extent, life.Dead, &r.live, &r.open, life.Free)
	case r.states > 2 && tooLarge == nil:
		p.within, p.around = pinsOf(r.extent, life.Dead, &r.live, &r.free, life.Free), pinsOf(r.extent, life.Free, &r.live, &r.dead, life.Dead)
	case r.dead.runs != nil:
		p.warnf("the marks lie too far apart to be read as pins")
	}
	return nil
}
