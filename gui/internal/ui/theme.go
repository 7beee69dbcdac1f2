package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"stilllife/core/render"
)

// The themes, as the menu and the preferences name them. Anything else follows the system.
const (
	SystemTheme = "System"
	LightTheme  = "Light"
	DarkTheme   = "Dark"
)

// appTheme is Fyne's, made denser and given the colours of the charts.
type appTheme struct {
	fyne.Theme
	choice string
}

func ApplyTheme(app fyne.App, choice string) {
	app.Settings().SetTheme(appTheme{theme.DefaultTheme(), choice})
}

// colours holds 0xRRGGBBAA for the light theme and for the dark one.
var colours = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameForeground:       {0x1a1f26ff, 0xe9edf2ff},
	theme.ColorNamePlaceHolder:      {0x5d6673ff, 0xa3acb9ff},
	theme.ColorNameDisabled:         {0x9aa1abff, 0x6c7582ff},
	theme.ColorNameButton:           {0xeef1f5ff, 0x2b323dff},
	theme.ColorNameInputBackground:  {0xeef1f5ff, 0x2b323dff},
	theme.ColorNameMenuBackground:   {0xeef1f5ff, 0x2b323dff},
	theme.ColorNameHeaderBackground: {0xeef1f5ff, 0x2b323dff},
	theme.ColorNameDisabledButton:   {0xf6f7f9ff, 0x232932ff},
	theme.ColorNameInputBorder:      {0xb4bbc5ff, 0x5a6575ff},
	theme.ColorNameSeparator:        {0xd9dee5ff, 0x3a4350ff},
	theme.ColorNameShadow:           {0x1a1f2624, 0x00000050},
	theme.ColorNamePrimary:          {0x0067b8ff, 0x5cb3f0ff},
	theme.ColorNameWarning:          {0xa85500ff, 0xffb74dff},
	theme.ColorNameError:            {0xc62828ff, 0xff7b72ff},
}

func (t appTheme) Color(name fyne.ThemeColorName, system fyne.ThemeVariant) color.Color {
	variant, pair := theme.VariantLight, colours[name]
	rgba := pair[0]
	if t.choice == DarkTheme || t.choice != LightTheme && system == theme.VariantDark {
		variant, rgba = theme.VariantDark, pair[1]
	}
	ours := color.NRGBA{uint8(rgba >> 24), uint8(rgba >> 16), uint8(rgba >> 8), uint8(rgba)}
	switch name {
	case theme.ColorNameBackground, theme.ColorNameOverlayBackground, theme.ColorNameForegroundOnPrimary, theme.ColorNameForegroundOnError:
		return render.Theme{Dark: variant == theme.VariantDark}.Background()
	case theme.ColorNameForeground:
		// Menus draw shortcuts with the low byte of 0.95 times this alpha, which
		// for a fully opaque colour is too faint to read.
		r, g, b, _ := ours.RGBA()
		return color.RGBA64{uint16(r), uint16(g), uint16(b), 0xff80}
	}
	if rgba == 0 {
		return t.Theme.Color(name, variant)
	}
	return ours
}

func (t appTheme) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameHeadingText:
		return 20
	case theme.SizeNameSubHeadingText:
		return 15
	case theme.SizeNameInnerPadding:
		return 6
	case theme.SizeNamePadding, theme.SizeNameLineSpacing:
		return 3
	case theme.SizeNameInlineIcon:
		return 18
	}
	return t.Theme.Size(name)
}

// PictureTheme is the theme for boards and charts that goes with the window's.
func PictureTheme() render.Theme {
	r, _, _, _ := theme.Color(theme.ColorNameBackground).RGBA()
	return render.Theme{Dark: r < 0x8000}
}
