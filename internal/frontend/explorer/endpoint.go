package explorer

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// Routes returns the handler of all that lies under /api/. It gives each request
// the timeout.
func Routes(timeout time.Duration) http.Handler {
	mux := http.NewServeMux()
	slots := make(chan struct{}, limits.Requests)
	for name, answer := range map[string]route{
		"view":        answerView,
		"contacts":    answerContacts,
		"verdict":     answerVerdict,
		"limit":       answerLimit,
		"clearance":   answerClearance,
		"pair":        answerPair,
		"discs":       answerDiscs,
		"atlas":       answerAtlas,
		"levels":      answerLevels,
		"certificate": answerCertificate,
		"derivation":  answerDerivation,
		"figure":      answerFigure,
		"plot":        answerPlot,
	} {
		mux.Handle("GET /api/"+name, endpoint{answer, slots, timeout})
	}
	return mux
}

// A route answers with a download, or with anything else as JSON. It must stop
// when ctx ends: the page has then moved on, or the time is up.
type route func(ctx context.Context, q *query) (any, error)

type download struct {
	name, mediaType string
	data            []byte
}

// An endpoint runs a route within the limits of one request.
type endpoint struct {
	answer  route
	slots   chan struct{}
	timeout time.Duration
}

type problem struct {
	Error string `json:"error"`
	Field string `json:"field,omitempty"` // the first parameter to mend
	// Problems has a message for each parameter to mend.
	Problems map[string]string `json:"problems,omitempty"`
}

func (e endpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	q := newQuery(r.URL.Query())
	result, err := e.run(r.Context(), q)
	status := http.StatusOK
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		const tooLong = "this takes longer than the %g s that one request may: " +
			"ask for less, give dragoncross serve a longer --request-time, or use the command line"
		status, result = http.StatusServiceUnavailable, problem{Error: fmt.Sprintf(tooLong, e.timeout.Seconds())}
	case badinput.Is(err):
		status, result = http.StatusBadRequest, problem{err.Error(), q.badField, q.problems}
	case err != nil:
		status, result = http.StatusInternalServerError, problem{Error: err.Error()}
	}
	// A browser logs every failed status as an error, even for a slip of the keys,
	// so the page asks to be told of problems in the body alone.
	if r.Header.Get("Prefer") == "status=200" {
		status = http.StatusOK
	}

	file, ok := result.(download)
	if ok {
		w.Header().Set("Content-Disposition", `attachment; filename="`+file.name+`"`)
	} else {
		file.mediaType = "application/json"
		if file.data, err = json.Marshal(result); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
	}
	w.Header().Set("Content-Type", file.mediaType)
	w.WriteHeader(status)
	w.Write(file.data) // fails only if the page has gone
}

func (e endpoint) run(ctx context.Context, q *query) (any, error) {
	ctx, cancel := withTimeout(ctx, e.timeout)
	defer cancel()
	select {
	case e.slots <- struct{}{}:
		defer func() { <-e.slots }()
		return e.answer(ctx, q)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
