//go:build !windows && !darwin

package notice

import (
	"errors"
	"io"
	"strings"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// The layout, for the font "fixed", which every X server has.
const (
	columns               = 72
	glyphWidth, rowHeight = 6, 18
	margin                = 24
)

// showOnX11 draws with the core protocol alone, and returns at a click or a key.
func showOnX11(title, text string) error {
	xgb.Logger.SetOutput(io.Discard) // it reports that it has no need of a password
	x, err := xgb.NewConn()
	if err != nil {
		return err
	}
	defer x.Close()
	lines := append(append([]string{title, ""}, wrap(text)...), "", "Click here or press a key to close this.")
	screen := xproto.Setup(x).DefaultScreen(x)
	width, height := uint16(columns*glyphWidth+2*margin), uint16(len(lines)*rowHeight+2*margin)
	window, errWindow := xproto.NewWindowId(x)
	pen, errPen := xproto.NewGcontextId(x)
	if err := errors.Join(errWindow, errPen); err != nil {
		return err
	}
	xproto.CreateWindow(x, screen.RootDepth, window, screen.Root, int16(screen.WidthInPixels-width)/2, int16(screen.HeightInPixels-height)/2, width, height, 1,
		xproto.WindowClassInputOutput, screen.RootVisual, xproto.CwBackPixel|xproto.CwEventMask,
		[]uint32{screen.WhitePixel, xproto.EventMaskExposure | xproto.EventMaskButtonPress | xproto.EventMaskKeyPress})
	xproto.ChangeProperty(x, xproto.PropModeReplace, window, xproto.AtomWmName, xproto.AtomString, 8, uint32(len(title)), []byte(title))
	xproto.CreateGC(x, pen, xproto.Drawable(window), xproto.GcForeground|xproto.GcBackground, []uint32{screen.BlackPixel, screen.WhitePixel})
	if err := xproto.MapWindowChecked(x, window).Check(); err != nil {
		return err
	}
	for {
		switch event, _ := x.WaitForEvent(); event.(type) {
		case nil, xproto.ButtonPressEvent, xproto.KeyPressEvent: // nil when the window manager closes it
			return nil
		case xproto.ExposeEvent:
			for i, line := range lines {
				xproto.ImageText8(x, byte(len(line)), xproto.Drawable(window), pen, margin, int16(margin+i*rowHeight+rowHeight*2/3), line)
			}
		}
	}
}

func wrap(text string) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+1+len(word) <= columns {
			lines[last] += " " + word
		} else {
			lines = append(lines, word[:min(len(word), columns)])
		}
	}
	return lines
}
