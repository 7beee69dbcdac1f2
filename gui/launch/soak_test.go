//go:build linux && !nogui

package launch

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/workspace"
	"stilllife/resources"
)

// These benchmarks measure the real window from outside; make soak runs each once.

// startEndless opens a 200 x 200 board whose search has no limit.
func startEndless(b *testing.B) *desktop {
	return startEndlessOn(b, core.Problem{Width: 200, Height: 200})
}

func startEndlessOn(b *testing.B, problem core.Problem) *desktop {
	return startEndlessWith(b, problem, core.Defaults(core.Auto))
}

func startEndlessWith(b *testing.B, problem core.Problem, s core.Settings) *desktop {
	d := newDesktop(b)
	s.Time, s.Target = 0, core.TargetNone
	file := workspace.File{Path: filepath.Join(d.dir, "endless"+workspace.Extension)}
	if err := file.Save(workspace.Workspace{Problem: problem, Settings: s}); err != nil {
		b.Fatal(err)
	}
	d.start(file.Path)
	time.Sleep(2 * time.Second)
	return d
}

// stat reads a field of /proc/PID/stat, counted as proc(5) does.
func (d *desktop) stat(field int) float64 {
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", d.app.Process.Pid))
	if err != nil {
		d.Fatal(err)
	}
	value, _ := strconv.ParseFloat(strings.Fields(string(data))[field-1], 64)
	return value
}

func (d *desktop) residentMiB() float64 { return d.stat(24) * float64(os.Getpagesize()) / (1 << 20) }

func BenchmarkInputDelay(b *testing.B) { timeKeys(b, startEndless(b)) }

func BenchmarkInputDelayOnTheLargestPicture(b *testing.B) {
	examples := resources.Examples()
	p := examples[len(examples)-1].Problem
	p.Width, p.Height = core.MaxPictureSide, core.MaxPictureSide
	p.Tone = p.Tone.Source().Map(image.Pt(p.Width, p.Height), p.Tone.Settings())
	timeKeys(b, startEndlessOn(b, p))
}

// timeKeys starts a run, and times the keys that choose a tool.
func timeKeys(b *testing.B, d *desktop) {
	const toolRow = 666
	d.xdotool("key", "ctrl+r", "sleep", "3")
	timeAnswers(b, d, image.Rect(340, toolRow, 700, toolRow), "ctrl+2", "ctrl+1")
}

// timeAnswers presses some keys in turn, and times each from its sending to the pixels that answer it in a stretch of one line.
func timeAnswers(b *testing.B, d *desktop, stretch image.Rectangle, keys ...string) {
	pixels := func() []byte { return d.scanline(stretch.Min.Y)[4*stretch.Min.X : 4*stretch.Max.X] }
	var delays []float64
	for i := range 100 {
		before, began := pixels(), time.Now()
		key := make(chan struct{})
		go func() {
			defer close(key)
			_, _ = d.tryXdotool("key", "--delay", "0", keys[i%len(keys)])
		}()
		for slices.Equal(before, pixels()) {
			time.Sleep(time.Millisecond)
			if time.Since(began) > 10*time.Second {
				b.Fatal("the window does not answer")
			}
		}
		delays = append(delays, time.Since(began).Seconds()*1000)
		<-key
		time.Sleep(230 * time.Millisecond)
	}
	slices.Sort(delays)
	b.ReportMetric(delays[49], "ms-median")
	b.ReportMetric(delays[94], "ms-p95")
	b.ReportMetric(delays[99], "ms-worst")
}

// BenchmarkIdle follows a run, and leaves the cursor in an entry.
func BenchmarkIdle(b *testing.B) {
	d := startEndless(b)
	d.xdotool("key", "ctrl+r", "sleep", "2", "key", "ctrl+period", "sleep", "1", "mousemove", "220", "111", "click", "1", "sleep", "5")
	const seconds = 30
	before := d.stat(14) + d.stat(15) // in hundredths of a second
	time.Sleep(seconds * time.Second)
	b.ReportMetric((d.stat(14)+d.stat(15)-before)/seconds, "%-of-a-core")
}

func BenchmarkLongRun(b *testing.B) {
	d := startEndless(b)
	d.xdotool("key", "ctrl+r")
	for minute := 3; minute <= 15; minute += 3 {
		b.ReportMetric(d.peakMiB(3*time.Minute), fmt.Sprintf("MiB-to-minute-%02d", minute))
	}
}

func (d *desktop) peakMiB(during time.Duration) (peak float64) {
	for range during / time.Second {
		time.Sleep(time.Second)
		peak = max(peak, d.residentMiB())
	}
	return peak
}

// BenchmarkWatchingAPopulation shows 1,000 boards of 62 x 62 for ten minutes, at the fastest pace that shows
// every step. The memetic algorithm founds them within seconds. It then times the key that pauses and resumes.
func BenchmarkWatchingAPopulation(b *testing.B) {
	const buttonRow, paceRow, fastestNotch = 636, 669, "205"
	s := core.Defaults(core.MA)
	s.Population = 1000
	d := startEndlessWith(b, core.Problem{Width: 62, Height: 62}, s)
	d.xdotool("mousemove", fastestNotch, strconv.Itoa(paceRow), "sleep", "0.2", "click", "1", "key", "ctrl+r")
	for minute := 2; minute <= 10; minute += 2 {
		b.ReportMetric(d.peakMiB(2*time.Minute), fmt.Sprintf("MiB-to-minute-%02d", minute))
	}
	timeAnswers(b, d, image.Rect(120, buttonRow, 200, buttonRow), "ctrl+p")
}

func BenchmarkStartsAndStops(b *testing.B) {
	d := startEndless(b)
	for i := 1; i <= 200; i++ {
		d.xdotool("key", "ctrl+r", "sleep", "0.3", "key", "ctrl+period", "sleep", "0.3")
		if i == 20 || i%100 == 0 {
			time.Sleep(22 * time.Second) // for the automatic copy
			b.ReportMetric(d.residentMiB(), fmt.Sprintf("MiB-after-%03d", i))
		}
	}
	_ = d.app.Process.Signal(syscall.SIGQUIT) // prints every goroutine
	_ = d.app.Wait()
	ours := 0
	for stack := range strings.SplitSeq(d.log.String(), "\n\n") {
		if strings.Contains(stack, "stilllife/") && !strings.Contains(stack, "main.main") {
			ours++
		}
	}
	b.ReportMetric(float64(ours), "goroutines-left")
}
