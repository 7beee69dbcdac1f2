package ui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// newsTime is how long a message stays that asks nothing of the user.
const newsTime = 12 * time.Second

// Tell shows news for a while.
func (s *Shell) Tell(text string) {
	s.say(text, widget.MediumImportance)
	mine := s.messages
	s.After(newsTime, func() {
		if s.messages == mine {
			s.ClearMessage()
		}
	})
}

// Warn and Refuse show their text until the user moves on.

func (s *Shell) Warn(text string)   { s.say("Warning: "+text, widget.WarningImportance) }
func (s *Shell) Refuse(text string) { s.say(text, widget.DangerImportance) }

func (s *Shell) ClearMessage() { s.say("", widget.MediumImportance) }

func (s *Shell) say(text string, importance widget.Importance) {
	s.messages++
	if text != s.Message.Text || importance != s.Message.Importance {
		s.Message.Importance = importance
		s.Message.SetText(text)
	}
}

// NotifyIfLong tells the desktop of the end of something that the user may have stopped watching.
func (s *Shell) NotifyIfLong(took time.Duration, title, text string) {
	if took >= 15*time.Second {
		go s.App.SendNotification(fyne.NewNotification(title, text)) // it may wait on the desktop
	}
}
