package svc

import "cmp"

// A size limits a stretch of the line, since the work on it grows as a high power of its length.
type size struct{ candidates, words int }

var (
	wholeLine = size{candidates: 8, words: 32} // the most that is searched as one
	onePart   = size{candidates: 6, words: 20} // the most in each part of a longer line
)

func (l *line) isWithin(e extent, limit size) bool {
	return e.size() <= limit.words && len(l.candidates(e)) <= limit.candidates
}

// divide cuts a long line into parts, whose verbs are then joined only by =. Parts with no candidate are left out.
func (l *line) divide() (parts []extent) {
	if l.isWithin(l.whole(), wholeLine) {
		return []extent{l.whole()}
	}
	for from := l.weighed.from; from < l.weighed.to; {
		part := extent{from, l.cut(from)}
		if l.candidates(part) != nil {
			parts = append(parts, part)
		}
		from = part.to
	}
	return parts
}

// cut ends a part as late as it can: at punctuation, or else between phrases.
func (l *line) cut(from int) int {
	var pause, seam, limit int
	for to := from + 1; to <= l.weighed.to && l.isWithin(extent{from, to}, onePart); to++ {
		if limit = to; to == l.weighed.to || l.words[to].afterPause && !l.words[to].inPhrase {
			pause = to
		} else if !l.words[to].inPhrase {
			seam = to
		}
	}
	return cmp.Or(pause, seam, limit)
}
