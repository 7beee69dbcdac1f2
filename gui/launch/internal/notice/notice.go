// Package notice shows a message where the toolkit cannot open a window.
package notice

import (
	"context"
	"time"
)

// patience keeps a notice that nobody sees from holding the program for ever.
const patience = 30 * time.Second

// Show returns when the user dismisses the message, or ctx or the patience ends.
func Show(ctx context.Context, title, text string) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	dismissed := make(chan struct{})
	go func() {
		defer close(dismissed)
		show(ctx, title, text)
	}()
	select {
	case <-dismissed:
	case <-ctx.Done():
	}
}
