package scene

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// Select asks for a derivation to be shown in every pane.
type Select struct{ Tree *chart.Tree }

// AskOrigin asks where the value of a row came from.
type AskOrigin struct{ Row *avm.Row }

// Notice asks for a remark on the status line.
type Notice string
