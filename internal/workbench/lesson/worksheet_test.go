package lesson

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestOnlyTheKeyHasTheAnswers(t *testing.T) {
	lesson := manualsCourse(t)
	lesson.Title = `100% \input{x} 书`
	sheet, err := lesson.Worksheet(t.Context(), "", testSettings)
	if err != nil {
		t.Fatal(err)
	}
	questions, key := string(sheet.LaTeX(false)), string(sheet.LaTeX(true))
	for _, both := range []string{"Give the COMPS", "a clash at CASE", `\textbf{3.} Add the`, "*Kim yodels Sandy"} {
		if !strings.Contains(questions, both) || !strings.Contains(key, both) {
			t.Errorf("%q is not in both", both)
		}
	}
	for _, secret := range []string{`\textbf{right}`, "never overwrites", "nominative subject", "yodel :="} {
		if strings.Contains(questions, secret) || !strings.Contains(key, secret) {
			t.Errorf("%q is not in the key alone", secret)
		}
	}
	if strings.Contains(key, `\input`) {
		t.Error("the title is taken as markup")
	}
	if testing.Short() || exec.Command("kpsewhich", "langsci-avm.sty", "forest.sty", "xeCJK.sty").Run() != nil {
		return
	}
	folder := t.TempDir()
	xelatex := exec.Command("xelatex", "-no-pdf", "-halt-on-error", "-interaction=batchmode",
		write(t, folder, "k.tex", key))
	xelatex.Dir = folder
	err = xelatex.Run()
	if log, _ := os.ReadFile(filepath.Join(folder, "k.log")); err != nil ||
		strings.Contains(string(log), "Missing character") {
		t.Errorf("%v\n%s", err, log[max(0, len(log)-1500):])
	}
}

func TestAWorksheetNeedsSomethingToAsk(t *testing.T) {
	for text, want := range map[string]string{
		latest: "has no question, exercise or task",
		latest + "[[page.exercise]]\nat = 'failure'\nkind = 'unify'": "l.toml:7: no step of Kim sleeps",
	} {
		lesson, err := read("l.toml", text)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := lesson.Worksheet(t.Context(), "", testSettings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
