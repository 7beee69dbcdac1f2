package core

import (
	"testing"
	"time"
)

func TestAFilmKeepsEveryImprovementThatFitsAndElseThoseThatLasted(t *testing.T) {
	for bytes, want := range map[int]int{50: 300, 31_250: leastFrames} {
		var film []Frame
		for i := range 300 {
			at := time.Second + time.Duration(i)*time.Microsecond
			if i > 100 {
				at += time.Minute // Frame 100 is the best for a minute.
			}
			film = withFrame(film, Frame{at, make([]byte, bytes)}, leastFrames)
		}
		lasted := false
		for _, frame := range film {
			lasted = lasted || frame.Time == time.Second+100*time.Microsecond
		}
		if len(film) != want || !lasted || film[0].Time != time.Second || film[want-1].Time != 61*time.Second+299*time.Microsecond {
			t.Errorf("of frames of %d bytes, %d are kept; the one that lasted: %v", bytes, len(film), lasted)
		}
	}
}
