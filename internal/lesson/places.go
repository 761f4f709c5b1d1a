package lesson

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	headerPattern = regexp.MustCompile(`^\s*\[\[?\s*([^\]\s]+)\s*\]`)
	keyPattern    = regexp.MustCompile(`^\s*["']?([^\s="']+)["']?\s*=`)
)

// places gives the line of each table and key, as "page#2.note#1.at". The TOML
// library knows one line for all the tables of a list. Without the numbers, a place is its first use.
type places map[string]int

func findPlaces(text string) places {
	p, table, shape, counts, quote := places{}, "", "", map[string]int{}, ""
	for i, line := range strings.Split(text, "\n") {
		if header := headerPattern.FindStringSubmatch(line); quote == "" && header != nil {
			table, shape = "", header[1]
			for names := strings.Split(shape, "."); len(names) > 0; names = names[1:] {
				if table = join(table, names[0]); len(names) == 1 {
					counts[table]++
				}
				table = numbered(table, counts[table]-1)
			}
			p.add(i+1, table, shape)
		} else if key := keyPattern.FindStringSubmatch(line); quote == "" && key != nil {
			p.add(i+1, join(table, key[1]), join(shape, key[1]))
		}
		for _, marks := range []string{`'''`, `"""`} {
			if strings.Count(line, marks)%2 == 1 && (quote == "" || quote == marks) {
				quote = strings.TrimPrefix(marks, quote)
			}
		}
	}
	return p
}

func (p places) add(line int, names ...string) {
	for _, name := range names {
		if p[name] == 0 {
			p[name] = line
		}
	}
}

// line falls back on the table around a key that is missing.
func (p places) line(place string) int {
	for p[place] == 0 && place != "" {
		place = place[:max(0, strings.LastIndexAny(place, ".#"))]
	}
	return max(1, p[place])
}

func join(table, key string) string { return strings.TrimPrefix(table+"."+key, ".") }

func numbered(list string, i int) string { return fmt.Sprintf("%s#%d", list, i+1) }
