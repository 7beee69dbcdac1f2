package notice

import (
	"context"

	"github.com/sqweek/dialog"
)

func show(_ context.Context, title, text string) { dialog.Message("%s", text).Title(title).Error() }
