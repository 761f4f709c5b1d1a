package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/tui"
)

func (a *app) lessonCommand() *cobra.Command {
	var worksheet, answers bool
	command := &cobra.Command{
		Use:   "lesson [NAME|FILE]",
		Short: "Open a lesson, or list them",
		Example: `  zhparse lesson
  zhparse lesson unification
  zhparse lesson --projector week3.toml
  zhparse lesson --worksheet heads > heads.tex`,
		Args:              takes(0, 1, "one name or file"),
		ValidArgsFunction: completeLessons,
		RunE: func(command *cobra.Command, args []string) error {
			switch {
			case worksheet && answers:
				return errors.New("--worksheet and --answers each write a document; ask for one at a time")
			case len(args) > 0:
				return a.openLesson(command, args[0], worksheet, answers)
			case worksheet || answers:
				return errors.New("name the lesson to print; zhparse lesson lists them")
			}
			return a.listLessons()
		},
	}
	a.addExplorerFlags(command)
	command.Flags().BoolVar(&worksheet, "worksheet", false, "write the lesson's questions and tasks as LaTeX")
	command.Flags().BoolVar(&answers, "answers", false, "write the worksheet's answer key as LaTeX")
	return command
}

// progressPath is beside the user's settings. A user with no such folder has no progress kept.
func progressPath() string {
	settings, err := config.UserPath()
	if err != nil {
		return ""
	}
	return filepath.Join(filepath.Dir(settings), "progress.json")
}

func (a *app) listLessons() error {
	records, err := lesson.Progress(progressPath()).Read()
	if err != nil {
		a.notify(err.Error())
	}
	var rows [][2]string
	for _, builtin := range lesson.Builtin() {
		about := builtin.Title + ". " + builtin.Summary
		if says := records.Says(builtin); says != "" {
			about = fmt.Sprintf("[%s] %s", says, about)
		}
		rows = append(rows, [2]string{builtin.Name, about})
	}
	return a.printTable(rows)
}

func (a *app) openLesson(command *cobra.Command, name string, worksheet, answers bool) error {
	settings, err := a.settings(command)
	if err != nil {
		return err
	}
	// A teacher should hear of a lesson's faults with or without a terminal.
	opened, err := lesson.Open(name, settings.Encoding)
	if err != nil {
		return err
	}
	if a.notify(opened.Notice); !worksheet && !answers {
		return a.explore(command, settings, tui.Options{Lesson: name})
	}
	sheet, err := opened.Worksheet(command.Context(), settings.Encoding, setup.Analysis(settings))
	if err == nil {
		_, err = a.Write(sheet.LaTeX(answers))
	}
	return err
}
