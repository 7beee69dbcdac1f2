package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"stilllife/core/render"
)

// The themes, as the menu and the preferences name them. Anything else follows the system.
const (
	systemTheme = "System"
	lightTheme  = "Light"
	darkTheme   = "Dark"
)

// appTheme is Fyne's, made denser and given the colours of the charts.
type appTheme struct {
	fyne.Theme
	choice string
}

func applyTheme(app fyne.App, choice string) {
	app.Settings().SetTheme(appTheme{theme.DefaultTheme(), choice})
}

func (t appTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	dark := t.choice == darkTheme || t.choice != lightTheme && variant == theme.VariantDark
	pick := func(inLight, inDark color.NRGBA) color.Color {
		if dark {
			return inDark
		}
		return inLight
	}
	switch name {
	case theme.ColorNameBackground, theme.ColorNameOverlayBackground:
		return render.Theme{Dark: dark}.Background()
	case theme.ColorNameButton, theme.ColorNameInputBackground, theme.ColorNameMenuBackground:
		return pick(color.NRGBA{0xee, 0xf1, 0xf5, 0xff}, color.NRGBA{0x2b, 0x32, 0x3d, 0xff})
	case theme.ColorNameDisabledButton:
		return pick(color.NRGBA{0xf6, 0xf7, 0xf9, 0xff}, color.NRGBA{0x23, 0x29, 0x32, 0xff})
	case theme.ColorNameDisabled:
		return pick(color.NRGBA{0x9a, 0xa1, 0xab, 0xff}, color.NRGBA{0x6c, 0x75, 0x82, 0xff})
	case theme.ColorNamePlaceHolder:
		return pick(color.NRGBA{0x5d, 0x66, 0x73, 0xff}, color.NRGBA{0xa3, 0xac, 0xb9, 0xff})
	case theme.ColorNameForeground:
		// Menus draw shortcuts with the low byte of 0.95 times this alpha, which
		// for a fully opaque colour is too faint to read.
		r, g, b, _ := pick(color.NRGBA{0x1a, 0x1f, 0x26, 0xff}, color.NRGBA{0xe9, 0xed, 0xf2, 0xff}).RGBA()
		return color.RGBA64{uint16(r), uint16(g), uint16(b), 0xff80}
	case theme.ColorNameInputBorder:
		return pick(color.NRGBA{0xb4, 0xbb, 0xc5, 0xff}, color.NRGBA{0x5a, 0x65, 0x75, 0xff})
	case theme.ColorNameShadow:
		return pick(color.NRGBA{0x1a, 0x1f, 0x26, 0x24}, color.NRGBA{0, 0, 0, 0x50})
	case theme.ColorNamePrimary:
		return pick(color.NRGBA{0x00, 0x67, 0xb8, 0xff}, color.NRGBA{0x5c, 0xb3, 0xf0, 0xff})
	case theme.ColorNameForegroundOnPrimary, theme.ColorNameForegroundOnError:
		return render.Theme{Dark: dark}.Background()
	case theme.ColorNameSeparator:
		return pick(color.NRGBA{0xd9, 0xde, 0xe5, 0xff}, color.NRGBA{0x3a, 0x43, 0x50, 0xff})
	case theme.ColorNameWarning:
		return pick(color.NRGBA{0xa8, 0x55, 0x00, 0xff}, color.NRGBA{0xff, 0xb7, 0x4d, 0xff})
	case theme.ColorNameError:
		return pick(color.NRGBA{0xc6, 0x28, 0x28, 0xff}, color.NRGBA{0xff, 0x7b, 0x72, 0xff})
	}
	if variant = theme.VariantLight; dark {
		variant = theme.VariantDark
	}
	return t.Theme.Color(name, variant)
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

// pictureTheme is the theme for boards and charts that goes with the window's.
func pictureTheme() render.Theme {
	r, _, _, _ := theme.Color(theme.ColorNameBackground).RGBA()
	return render.Theme{Dark: r < 0x8000}
}
