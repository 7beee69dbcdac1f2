//go:build !linux

package search

// lowerPriority leaves it to the system, which favours a window's thread by itself.
func lowerPriority() {}
