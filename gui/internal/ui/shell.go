// Package ui is what the panels of the window share: widgets, the theme, and a
// Shell for background work, dialogs, messages and preferences.
package ui

import (
	"context"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/workspace"
)

// WindowMemory is allowed on top of a search's own limit.
const WindowMemory = 300 << 20

// Shell is what every panel needs of the window.
type Shell struct {
	App     fyne.App
	Window  fyne.Window
	Home    workspace.Home
	Message *widget.Label // the line at the foot of the window

	ctx     context.Context
	cancel  context.CancelFunc
	workers sync.WaitGroup
	toUI    func(func())

	preferences workspace.Preferences
	messages    int      // shown so far
	modals      []*Modal // the open ones, the topmost last
	searching   string   // what has the cores, if anything
}

// NewShell takes in post a function that runs another on the interface's thread.
func NewShell(app fyne.App, window fyne.Window, home workspace.Home, post func(func())) *Shell {
	s := &Shell{App: app, Window: window, Home: home, toUI: post, Message: OneLine("")}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	var err error
	if s.preferences, err = home.Preferences(); err != nil {
		s.Warn("Preferences are not kept: " + err.Error())
	}
	return s
}

// Context ends when the window closes.
func (s *Shell) Context() context.Context { return s.ctx }

// Shutdown ends the Context, and waits for the background work.
func (s *Shell) Shutdown() {
	s.cancel()
	s.workers.Wait()
}

// Post runs update on the interface's thread, unless the window has closed.
func (s *Shell) Post(update func()) {
	if s.ctx.Err() != nil {
		return
	}
	s.toUI(func() {
		if s.ctx.Err() == nil {
			update()
		}
	})
}

// After posts update later. A chain of these never has two updates pending.
func (s *Shell) After(delay time.Duration, update func()) {
	time.AfterFunc(delay, func() { s.Post(update) })
}

// Background does work off the interface's thread, and then what it returns on it.
func (s *Shell) Background(work func() (update func())) {
	s.workers.Go(func() { s.Post(work()) })
}

// ClaimCores lets one search or study go on at a time, since two would spoil
// each other's times. It reports false, and tells the user, if one is under way.
func (s *Shell) ClaimCores(what string) bool {
	if s.searching != "" {
		s.Refuse("Wait for the " + s.searching + ", or stop it: two at once would each get less than their time.")
		return false
	}
	s.searching = what
	return true
}

func (s *Shell) ReleaseCores() { s.searching = "" }

func (s *Shell) Preferences() workspace.Preferences { return s.preferences }

// Prefer changes the preferences, here and on the disk.
func (s *Shell) Prefer(change func(*workspace.Preferences)) {
	change(&s.preferences)
	if err := s.Home.Prefer(change); err != nil {
		s.Warn("Preferences are not kept: " + err.Error())
	}
}
