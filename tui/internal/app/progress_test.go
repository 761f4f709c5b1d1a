package app

import (
	"path/filepath"
	"testing"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
)

func TestProgressOutlastsTheExplorer(t *testing.T) {
	setup := taskSetup(t)
	setup.Progress = lesson.Progress(filepath.Join(setup.Folder, "progress.json"))
	launch(t, setup).shows("page 1/2").keys(">")
	launch(t, setup).shows("Going on from page 2", "page 2/2").solve(setup.Lesson.Pages[1].Task).keys(">").shows("the end")
	if records, err := setup.Progress.Read(); err != nil || records.Says(setup.Lesson) != "finished, 1/1 tasks" {
		t.Errorf("got %+v, %v", records, err)
	}
	launch(t, setup).shows("page 1/2")
}

func TestProgressThatCannotBeWrittenIsToldOnce(t *testing.T) {
	setup := taskSetup(t)
	setup.Progress = lesson.Progress(filepath.Join(setup.Lesson.Name, "progress.json"))
	launch(t, setup).shows("not\\s+kept", "page 1/2").keys(">").shows("page 2/2").hides("kept")
}
