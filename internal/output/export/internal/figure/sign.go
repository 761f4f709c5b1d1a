package figure

import (
	"cmp"
	"image"
	"strconv"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
)

// signRoom is the most that the matrices of a local tree may take, in pixels. It prints at full size on A4.
var signRoom = image.Pt(820, 520)

const (
	signGap        = 30 // between daughters
	longestCaption = 14 // in characters
)

// A sign is a matrix under a caption.
type sign struct {
	caption string
	head    bool
	value   *matrix.Value
}

// localTree abridges a node's sign and then those of its daughters, as the explorer's stage does.
func localTree(c *chart.Chart, node *chart.Tree) []sign {
	var stages []chart.Stage
	if node.Variant != nil {
		var daughters []*fs.FS
		for _, daughter := range node.Daughters {
			daughters = append(daughters, daughter.Edge.Sign)
		}
		stages = chart.Stages(fs.NewUnifier(c.Grammar.Signature), node.Variant, daughters)
	}
	phrase := stage.OfTree(c, node, stages)
	view := phrase.View(stage.Options{To: phrase.Last(), Spacious: true, Fits: fitsPage})
	signs, numbers := make([]sign, len(view.Signs)), map[string]string{}
	for i, value := range view.Signs {
		renumber(value, numbers)
		if signs[i] = (sign{caption: caption(c, node), value: value}); i != stage.Mother {
			signs[i].caption, signs[i].head = caption(c, node.Daughters[i-1]), stage.IsHead(node.Rule(), i-1)
		}
	}
	return signs
}

func caption(c *chart.Chart, node *chart.Tree) string {
	return node.Edge.Label + " " + shortened(cmp.Or(c.Text(node.Edge), "ø"))
}

// shortened drops the middle of a long phrase.
func shortened(text string) string {
	runes := []rune(text)
	kept := longestCaption / 2
	if len(text) < 2*len(runes) { // letters are narrower than characters
		kept *= 2
	}
	if len(runes) <= 2*kept {
		return text
	}
	return string(runes[:kept-1]) + matrix.Ellipsis + string(runes[len(runes)-kept+1:])
}

func fitsPage(signs []*matrix.Value, _ bool) bool {
	var row image.Point
	for _, daughter := range signs[stage.Mother+1:] {
		size := pixels.Size(daughter)
		row = image.Pt(row.X+size.X+signGap, max(row.Y, size.Y))
	}
	mother := pixels.Size(signs[stage.Mother])
	return max(mother.X, row.X) <= signRoom.X && mother.Y+row.Y <= signRoom.Y
}

// renumber leaves no gaps among the tags, since a page has no other steps to agree with.
func renumber(v *matrix.Value, numbers map[string]string) {
	if matrix.Numbered(v.Tag) {
		numbers[v.Tag] = cmp.Or(numbers[v.Tag], strconv.Itoa(len(numbers)+1))
		v.Tag = numbers[v.Tag]
	}
	for _, part := range v.Parts {
		renumber(part, numbers)
	}
	if v.Tail != nil {
		renumber(v.Tail, numbers)
	}
}
