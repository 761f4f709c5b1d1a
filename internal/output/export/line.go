package export

import (
	"bytes"
	"fmt"
	"math/big"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// Line formats one line of text for a terminal.
func Line(out *bytes.Buffer, format string, values ...any) {
	out.WriteString(strings.TrimRight(textfile.Printable(fmt.Sprintf(format, values...)), " "))
	out.WriteByte('\n')
}

// Plural words a count: "1 reading", "2 readings".
func Plural[N int | *big.Int](count N, noun string) string {
	if text := fmt.Sprint(count); text != "1" {
		return text + " " + noun + "s"
	}
	return "1 " + noun
}

func writeSection(out *bytes.Buffer, title string, lines []string) {
	for _, line := range lines {
		Line(out, "  %-8s %s", title, line)
		title = ""
	}
}

// columns is how wide a text is when Line prints it.
func columns(text string) int { return ansi.StringWidth(textfile.Printable(text)) }
