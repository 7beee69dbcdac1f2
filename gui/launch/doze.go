//go:build !nogui

package launch

import (
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// dozer lets an idle window wait for input. Fyne by itself polls sixty times a
// second, which takes over 1% of a core.
type dozer struct {
	mu              sync.Mutex
	active          time.Time // of the last input or update
	dozing, stopped bool
}

const (
	awakeTime = time.Second
	// dozeTime is the longest that Fyne's own timers are kept waiting.
	dozeTime = 250 * time.Millisecond
	// frameTime lets Fyne draw between two dozes.
	frameTime = 10 * time.Millisecond
)

// post is fyne.Do, and ends a doze.
func (d *dozer) post(update func()) {
	fyne.Do(update)
	d.mu.Lock()
	defer d.mu.Unlock()
	d.active = time.Now()
	if d.dozing {
		glfw.PostEmptyEvent()
	}
}

// stop has to come before the event loop ends.
func (d *dozer) stop() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.stopped = true
}

// doze runs on the interface's thread. Input is handled, and ends it, at once.
func (d *dozer) doze() {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.stopped {
		return
	}
	if time.Since(d.active) >= awakeTime {
		began := time.Now()
		d.dozing = true
		d.mu.Unlock()
		glfw.WaitEventsTimeout(dozeTime.Seconds())
		d.mu.Lock()
		d.dozing = false
		if time.Since(began) < dozeTime {
			d.active = time.Now()
		}
	}
	time.AfterFunc(max(awakeTime-time.Since(d.active), frameTime), func() { fyne.Do(d.doze) })
}
