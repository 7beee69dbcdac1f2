package model

import (
	"sync"
	"testing"
)

func TestAChargeEndsAJobWithinOneCheckOfTheRunsEnd(t *testing.T) {
	run := NewRun(Problem{}, Limits{}, nil)
	m := run.NewMeter(0)
	finished := m.Do(func() {
		m.Try(func() {
			for run.Stop(); ; {
				m.Charge(1)
			}
		})
		t.Error("the job has gone on after a part of it")
	})
	if finished || m.Work() != CheckWork || run.State().States != CheckWork {
		t.Errorf("finished: %t, after the work %d, of which the run has heard %d", finished, m.Work(), run.State().States)
	}
}

func TestSiblingsShareTheirMemoryAndGetBackWhatIsBorrowed(t *testing.T) {
	m := NewRun(Problem{}, Limits{}, nil).NewMeter(100)
	sibling := m.Sibling()
	sibling.Take(30)
	fits := m.Try(func() {
		defer m.Borrow()()
		m.Take(60)
		if sibling.Room() != 10 {
			t.Errorf("the sibling has %d bytes left", sibling.Room())
		}
		m.Take(11)
	})
	if fits || m.Room() != 70 {
		t.Errorf("it fits: %t, and leaves %d bytes", fits, m.Room())
	}
}

func TestAJobIsNotSuspendedWhileItHoldsALock(t *testing.T) {
	m, suspensions := NewRun(Problem{}, Limits{}, nil).NewMeter(0), 0
	m.Suspend = func() bool { suspensions++; return true }
	var mu sync.Mutex
	m.Lock(&mu)
	m.WithMemory(0).Charge(CheckWork)
	m.Unlock(&mu)
	if m.Charge(CheckWork); suspensions != 1 {
		t.Errorf("it was suspended %d times", suspensions)
	}
}

func TestOtherPanicsPassThrough(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "a fault" {
			t.Errorf("got %v", cause)
		}
	}()
	NewRun(Problem{}, Limits{}, nil).NewMeter(0).Do(func() { panic("a fault") })
}
