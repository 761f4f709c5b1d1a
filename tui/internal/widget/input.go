package widget

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// maxInput is well past the longest sentence, so that the parser's refusal is heard.
const maxInput = 2000

// An Input is a line being typed, with a history.
type Input struct {
	Prompt, Placeholder string

	editor  textinput.Model
	history []string
	recall  int    // the position in history; its length for the draft
	draft   string // what was being typed before the history was called up
}

// NewInput returns an empty line.
func NewInput(prompt, placeholder string) *Input {
	editor := textinput.New()
	editor.CharLimit = maxInput
	editor.SetVirtualCursor(false)
	editor.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this would run a clipboard program
	editor.Focus()
	return &Input{Prompt: prompt, Placeholder: placeholder, editor: editor}
}

// Value is the text so far.
func (in *Input) Value() string { return strings.ReplaceAll(in.editor.Value(), shownTab, "\t") }

// SetValue replaces the text, and leaves the cursor at its end.
func (in *Input) SetValue(text string) {
	in.editor.SetValue(strings.ReplaceAll(text, "\t", shownTab))
	in.editor.CursorEnd()
}

// Edit takes a key or pasted text.
func (in *Input) Edit(msg tea.Msg) {
	if paste, isPaste := msg.(tea.PasteMsg); isPaste {
		msg = tea.PasteMsg{Content: strings.ReplaceAll(oneLine(paste.Content), "\t", shownTab)}
	}
	in.editor, _ = in.editor.Update(msg)
}

// shownTab stands for a tab in the editor, which would make a space of it and so join a row's cells.
const shownTab = "⇥"

// oneLine joins pasted lines with tabs, so that a gloss or a second sentence becomes a note.
// A break between two characters or two letters is only where a page wrapped the sentence.
func oneLine(text string) string {
	var joined strings.Builder
	last := ' '
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
		first, _ := utf8.DecodeRuneInString(line)
		isWrapped := (unicode.IsLetter(last) || last == '，' || last == ',') && unicode.IsLetter(first) &&
			(last > unicode.MaxLatin1 && !unicode.Is(unicode.Latin, last)) == example.IsHan(first)
		if joined.Len() > 0 && isWrapped {
			joined.WriteByte(' ')
		} else if joined.Len() > 0 {
			joined.WriteByte('\t')
		}
		joined.WriteString(line)
		last, _ = utf8.DecodeLastRuneInString(line)
	}
	return joined.String()
}

// Remember adds a line to the history.
func (in *Input) Remember(text string) {
	in.history = append(slices.DeleteFunc(in.history, func(old string) bool { return old == text }), text)
	in.Clear()
}

// Clear starts a new line.
func (in *Input) Clear() {
	in.recall = len(in.history)
	in.editor.Reset()
}

// Recall moves through the history: back if by is negative.
func (in *Input) Recall(by int) {
	if in.recall == len(in.history) {
		in.draft = in.Value()
	}
	in.recall = max(0, min(in.recall+by, len(in.history)))
	in.SetValue(append(slices.Clip(in.history), in.draft)[in.recall])
}

// Draw shows the line in the canvas's first row, with the terminal's own cursor.
func (in *Input) Draw(c draw.Canvas) {
	x := c.Put(0, 0, draw.Accent, in.Prompt+" › ")
	field := c.Within(draw.Area(x, 0, c.W-x, 1))
	if in.Value() == "" {
		field.Put(0, 0, draw.Faint, draw.Fit(in.Placeholder, field.W))
	}
	caret := draw.Width(string([]rune(in.editor.Value())[:in.editor.Position()]))
	field = field.Scrolled(max(0, caret+2-field.W), 0)
	field.Put(0, 0, draw.Strong, in.editor.Value())
	field.PlaceCaret(caret, 0)
}
