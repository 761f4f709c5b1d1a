package scene

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/svc"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// Select asks for a derivation to be shown in every pane.
type Select struct{ Tree *chart.Tree }

// AskOrigin asks where the value of a row came from.
type AskOrigin struct{ Row *avm.Row }

// Unify asks what two structures that were on the screen unify to.
type Unify struct{ Left, Right Operand }

// An Operand is a structure, and where it was seen.
type Operand struct {
	Structure *fs.FS
	Name      draw.Line
}

// ChooseVerbs asks for the reading that has a combination of verbs.
type ChooseVerbs struct{ Combination svc.Combination }

// ChangeK asks for the S-model's k to go up or down by so much.
type ChangeK float64

// SwitchCounting asks for the S-model's other way of counting.
type SwitchCounting struct{}

// Notice asks for a remark on the status line.
type Notice string
