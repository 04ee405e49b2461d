package explorer

import (
	"math"
	"math/big"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/scene"
)

// A query reads the parameters of a request. It keeps the first error, so a route
// reads all that it needs and then checks once.
type query struct {
	values   url.Values
	err      error
	badField string
}

func (q *query) check(field string, err error) {
	if q.err == nil && err != nil {
		q.err, q.badField = err, field
	}
}

func (q *query) text(field string) string { return strings.TrimSpace(q.values.Get(field)) }

func (q *query) angle() angle.Angle {
	a, err := angle.Parse(q.text("angle"))
	q.check("angle", err)
	return a
}

func (q *query) whole(field string, least, most int) int {
	n, err := strconv.Atoi(q.text(field))
	if err != nil {
		q.check(field, guard.Errorf("%s cannot be %s: give a whole number from %d to %d", field, guard.Quote(q.text(field)), least, most))
	}
	q.check(field, guard.Check(field, n, least, most))
	return n
}

func (q *query) level() int { return q.whole("level", 0, guard.Level) }

// choice reads one of a few words. The first stands for a missing one.
func (q *query) choice(field string, words ...string) string {
	word := q.text(field)
	if word == "" {
		return words[0]
	}
	if !slices.Contains(words, word) {
		q.check(field, guard.Errorf("%s cannot be %s: give one of %s", field, guard.Quote(word), strings.Join(words, ", ")))
	}
	return word
}

func (q *query) edge(field, text string, level int) *big.Int {
	k, err := guard.ParseIndex(text)
	if err == nil {
		err = guard.CheckEdge(level, k)
	}
	q.check(field, err)
	return k
}

// pair reads "I,J" and puts the lower first. Both are nil if there is no pair.
func (q *query) pair(level int) (i, j *big.Int) {
	text := q.text("pair")
	if text == "" {
		return nil, nil
	}
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		q.check("pair", guard.Errorf("%s is not a pair: give two edges with a comma between", guard.Quote(text)))
	}
	i, j = q.edge("pair", first, level), q.edge("pair", second, level)
	if q.err != nil {
		return nil, nil
	}
	if i.Cmp(j) == 0 {
		q.check("pair", guard.Errorf("that is one edge twice: give two different edges"))
	}
	if i.Cmp(j) > 0 {
		return j, i
	}
	return i, j
}

// view reads "LEVEL,EDGE,X,Y,ZOOM". It returns nil for the whole curve.
func (q *query) view() *scene.Pinned {
	const mostZoom = 2 * guard.Level // more than lies between level 0 and the last
	text := q.text("view")
	if text == "" {
		return nil
	}
	bad := guard.Errorf("%s is not a view: go back to the whole curve", guard.Quote(text))
	parts := strings.Split(text, ",")
	if len(parts) != 5 {
		q.check("view", bad)
		return nil
	}
	number := func(text string, most float64) float64 {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil || !(math.Abs(x) <= most) {
			q.check("view", bad)
			return 0
		}
		return x
	}
	level := int(number(parts[0], guard.Level))
	return &scene.Pinned{
		Level:  level,
		Edge:   q.edge("view", parts[1], level),
		Offset: complex(number(parts[2], scene.Farthest), number(parts[3], scene.Farthest)),
		Zoom:   number(parts[4], mostZoom),
	}
}
