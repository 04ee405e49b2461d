package explorer

import (
	"math"
	"math/big"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/input/index"
	"github.com/dragoncross/dragoncross/internal/output/scene"
)

// A query reads the parameters of a request. It keeps what is wrong with each, so
// a route reads all that it needs and then checks err once.
type query struct {
	values   url.Values
	problems map[string]string // by parameter
	optional []string          // parameters that the route can do without
	err      error             // the first problem that the route cannot get past
	badField string            // the parameter of err
}

func newQuery(values url.Values) *query {
	return &query{values: values, problems: map[string]string{}}
}

func (q *query) check(field string, err error) {
	if err == nil || q.failed(field) {
		return
	}
	q.problems[field] = err.Error()
	if q.err == nil && !slices.Contains(q.optional, field) {
		q.err, q.badField = err, field
	}
}

func (q *query) failed(field string) bool { return q.problems[field] != "" }

func (q *query) text(field string) string { return strings.TrimSpace(q.values.Get(field)) }

// flag reads a parameter that is "true" or, as when it is missing, "false".
func (q *query) flag(field string) bool { return q.choice(field, "false", "true") == "true" }

func (q *query) angle() angle.Angle {
	a, err := angle.Parse(q.text("angle"))
	q.check("angle", err)
	return a
}

// folds reads the fold word. Without one, the curve is the dragon.
func (q *query) folds() curve.Folds {
	if q.text("folds") == "" {
		return ""
	}
	folds, err := curve.ParseFolds(q.text("folds"))
	q.check("folds", err)
	if folds == curve.AnyFolds {
		q.check("folds", badinput.Errorf("the page shows one folding at a time: give a word such as LR, "+
			"or use dragoncross check --folds any"))
	}
	return folds
}

func (q *query) whole(field string, least, most int) int {
	n, err := strconv.Atoi(q.text(field))
	if err != nil {
		q.check(field, badinput.Errorf("%s cannot be %s: give a whole number from %d to %d",
			field, badinput.Quote(q.text(field)), least, most))
	}
	q.check(field, limits.Check(field, n, least, most))
	return n
}

// level reads a bad level as the highest, so that no index takes the blame for it.
func (q *query) level() int {
	level := q.whole("level", 0, limits.Level)
	if q.failed("level") {
		return limits.Level
	}
	return level
}

func (q *query) screen() scene.Screen {
	return scene.Screen{
		Width:  float64(q.whole("width", 1, limits.ViewPixels)),
		Height: float64(q.whole("height", 1, limits.ViewPixels)),
		Edges:  limits.ViewEdges,
	}
}

// choice reads one of a few words. The first stands for a missing one.
func (q *query) choice(field string, words ...string) string {
	word := q.text(field)
	if word == "" {
		return words[0]
	}
	if !slices.Contains(words, word) {
		q.check(field, badinput.Errorf("%s cannot be %s: give one of %s",
			field, badinput.Quote(word), strings.Join(words, ", ")))
	}
	return word
}

func (q *query) edge(field, text string, level int) *big.Int {
	k, err := index.Parse(text)
	if err == nil {
		err = limits.CheckEdge(level, k)
	}
	q.check(field, err)
	return k
}

var (
	aroundPair  = regexp.MustCompile(`(?i)^(edges?\b)?[\s\pZ(\[{]*|[\s\pZ)\]}.]*$`)
	betweenPair = regexp.MustCompile(`(?i)(\band\b|[\s\pZ,;&])+`)
)

// pair reads two edges, as in "3,7", "3 and 7" or "(3 7)", and puts the lower
// first. Both are nil if there is no pair.
func (q *query) pair(level int) (i, j *big.Int) {
	text := q.text("pair")
	if text == "" {
		return nil, nil
	}
	edges := betweenPair.Split(aroundPair.ReplaceAllString(text, ""), -1)
	if len(edges) != 2 {
		q.check("pair", badinput.Errorf("%s is not a pair: give two edges, such as 6 and 11", badinput.Quote(text)))
		return nil, nil
	}
	i, j = q.edge("pair", edges[0], level), q.edge("pair", edges[1], level)
	if q.failed("pair") {
		return nil, nil
	}
	switch i.Cmp(j) {
	case 0:
		q.check("pair", badinput.Errorf("that is one edge twice: give two different edges"))
		return nil, nil
	case 1:
		return j, i
	}
	return i, j
}

// neededPair is [query.pair] for a route that is about the pair.
func (q *query) neededPair(level int) (i, j *big.Int) {
	if q.text("pair") == "" {
		q.check("pair", badinput.Errorf("no pair: give two edges, such as 6 and 11"))
	}
	return q.pair(level)
}

// vertex reads the vertex that a chain of vectors leads to, or returns nil.
func (q *query) vertex(level int) *big.Int {
	if q.text("vertex") == "" {
		return nil
	}
	k, err := index.Parse(q.text("vertex"))
	if err == nil {
		err = limits.CheckVertex(level, k)
	}
	q.check("vertex", err)
	if level > limits.ChainLevel && !q.failed("level") {
		q.check("vertex", badinput.Errorf("chains are drawn up to level %d: lower the level, or use dragoncross vertex",
			limits.ChainLevel))
	}
	if q.failed("vertex") {
		return nil
	}
	return k
}

// depth reads the depth of the discs, or returns 0 for none.
func (q *query) depth() int {
	if q.text("depth") == "" {
		return 0
	}
	depth := q.whole("depth", 1, limits.DiscDepth)
	if q.failed("depth") {
		return 0
	}
	return depth
}

// view reads "LEVEL,EDGE,X,Y,ZOOM". It returns nil for the whole curve.
func (q *query) view() *scene.Pinned {
	const mostZoom = 2 * limits.Level // more than lies between level 0 and the last
	text := q.text("view")
	if text == "" {
		return nil
	}
	bad := badinput.Errorf("%s is not a view: go back to the whole curve", badinput.Quote(text))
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
	level := int(number(parts[0], limits.Level))
	view := &scene.Pinned{
		Level:  level,
		Edge:   q.edge("view", parts[1], level),
		Offset: complex(number(parts[2], scene.Farthest), number(parts[3], scene.Farthest)),
		Zoom:   number(parts[4], mostZoom),
	}
	if q.failed("view") {
		return nil
	}
	return view
}
