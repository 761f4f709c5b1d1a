package tui_test

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/tui"
)

// The type of Options.Settings is internal, so other modules reach it only through its fields, and .ci/api does not
// see those. This stops compiling if a released one is lost or changes its type.
var (
	_ *chart.Limits = &new(tui.Options).Settings.Limits
	_ *float64      = &new(tui.Options).Settings.K
)
