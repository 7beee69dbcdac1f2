package compare

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/gui/internal/ui"
)

// groupTable shows a report's table in tight rows, with each column as wide as its text, so that all of it fits a small window.
type groupTable struct {
	*ui.Table
	rows [][]string // the headings first
}

const (
	tableTextSize, columnGap = 12, 9
	// The columns up to methodColumn, and from rankColumn on, have words. The others have numbers.
	methodColumn, rankColumn = 1, 9
)

func newGroupTable(onPick func(group int)) *groupTable {
	t := &groupTable{Table: ui.NewTable(), rows: [][]string{nil}}
	newCell := func() fyne.CanvasObject { return &canvas.Text{Text: "0", TextSize: tableTextSize} }
	t.Length = func() (int, int) { return len(t.rows) - 1, len(t.rows[0]) }
	t.ShowHeaderRow, t.HideSeparators, t.CreateCell, t.CreateHeader = true, true, newCell, newCell
	t.UpdateCell = func(id widget.TableCellID, o fyne.CanvasObject) { t.fill(o, id.Row+1, id.Col) }
	t.UpdateHeader = func(id widget.TableCellID, o fyne.CanvasObject) { t.fill(o, 0, id.Col) }
	t.OnSelected = func(id widget.TableCellID) {
		if id.Row >= 0 {
			onPick(id.Row)
		}
	}
	return t
}

func (t *groupTable) styleOf(row int) fyne.TextStyle {
	return fyne.TextStyle{Bold: row == 0 || t.rows[row][rankColumn] == "winner"}
}

func (t *groupTable) fill(o fyne.CanvasObject, row, column int) {
	cell, ok := o.(*canvas.Text)
	if !ok || row >= len(t.rows) || column >= len(t.rows[row]) {
		return
	}
	cell.Text, cell.TextStyle, cell.Color, cell.Alignment = t.rows[row][column], t.styleOf(row), theme.Color(theme.ColorNameForeground), fyne.TextAlignTrailing
	if column <= methodColumn || column >= rankColumn {
		cell.Text, cell.Alignment = "  "+cell.Text, fyne.TextAlignLeading
	}
	cell.Refresh()
}

func (t *groupTable) show(rows [][]string) {
	t.rows = rows
	for column := range rows[0] {
		var width float32
		for row := range rows {
			width = max(width, fyne.MeasureText(rows[row][column], tableTextSize, t.styleOf(row)).Width)
		}
		t.SetColumnWidth(column, width+columnGap)
	}
	t.Refresh()
}

// fullHeight is what the table needs to show every row.
func (t *groupTable) fullHeight() float32 {
	return float32(len(t.rows))*(t.CreateCell().MinSize().Height+theme.Padding()) + theme.Padding()
}

// summaryLayout gives the table all the height that it needs, and a chart the rest if that is enough for one.
type summaryLayout struct{ table *groupTable }

func (summaryLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(200, 100) }

// Layout takes the table, the note under it, and the chart.
func (l summaryLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const leastChartHeight = 190
	table, note, chart := objects[0], objects[1], objects[2]
	note.Resize(fyne.NewSize(size.Width, note.MinSize().Height))
	table.Resize(fyne.NewSize(size.Width, min(l.table.fullHeight(), size.Height-note.MinSize().Height)))
	note.Move(fyne.NewPos(0, table.Size().Height))
	top := table.Size().Height + note.MinSize().Height
	chart.Move(fyne.NewPos(0, top))
	chart.Resize(fyne.NewSize(size.Width, size.Height-top))
	ui.SetVisible(size.Height-top >= leastChartHeight, chart)
}
