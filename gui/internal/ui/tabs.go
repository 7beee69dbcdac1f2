package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// NewTabs makes tabs that call onSelected when another comes into sight. Fyne applies a new theme only to
// the tab in sight, so the theme is applied again for a tab that was last seen in other colours.
func NewTabs(app fyne.App, onSelected func(), items ...*container.TabItem) *container.AppTabs {
	tabs, lastSeenOn := container.NewAppTabs(items...), map[*container.TabItem]color.Color{}
	tabs.OnUnselected = func(tab *container.TabItem) { lastSeenOn[tab] = theme.Color(theme.ColorNameBackground) }
	for _, tab := range items {
		tabs.OnUnselected(tab)
	}
	tabs.OnSelected = func(tab *container.TabItem) {
		if lastSeenOn[tab] != theme.Color(theme.ColorNameBackground) {
			app.Settings().SetTheme(app.Settings().Theme())
		}
		onSelected()
	}
	return tabs
}
