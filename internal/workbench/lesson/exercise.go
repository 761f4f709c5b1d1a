package lesson

import (
	"fmt"

	"github.com/zhparse/zhparse/internal/explain"
)

type exerciseTable struct {
	event
	Kind, Path, Explanation string
	Types                   []string
}

func (r *reader) exercise(place string, table exerciseTable) cue {
	r.needsLatest(place, "an exercise")
	r.oneOf(place+".kind", r.required(place+".kind", table.Kind), explain.ExerciseKinds)
	kind := explain.ExerciseKind(table.Kind)
	if kind == explain.GiveValue || kind == explain.PlaceTag {
		r.required(place+".path", table.Path)
	} else if table.Path != "" {
		r.fault(place+".path", "only the kinds value and tag have a path", "remove it")
	}
	if kind == explain.GiveBound && len(table.Types) != 2 {
		r.fault(place+".types", "the kind glb needs two types", `write types = ["...", "..."]`)
	} else if kind != explain.GiveBound && table.Types != nil {
		r.fault(place+".types", "only the kind glb has types", "remove them")
	}
	c := r.cue(place, table.event)
	c.exercise, c.note = &explain.Exercise{Kind: kind, Path: table.Path, Types: table.Types}, prose(table.Explanation)
	return c
}

// needsLatest refuses a feature of the latest format in a file that declares an earlier one,
// since an older zhparse would fail on it with a misleading message.
func (r *reader) needsLatest(place, what string) {
	if r.format < format {
		r.fault(place, fmt.Sprintf("%s needs format %d", what, format),
			fmt.Sprintf("start the file with format = %d", format))
	}
}
