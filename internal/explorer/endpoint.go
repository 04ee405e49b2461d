package explorer

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/dragoncross/dragoncross/internal/guard"
)

// A route answers with a download, or with anything else as JSON. It must stop
// when ctx ends: the page has then moved on, or the time is up.
type route func(ctx context.Context, q *query) (any, error)

type download struct {
	name, mediaType string
	data            []byte
}

// An endpoint runs a route within the limits of one request.
type endpoint struct {
	answer   route
	slots    chan struct{}
	patience time.Duration
}

type problem struct {
	Error string `json:"error"`
	Field string `json:"field,omitempty"` // the parameter to mend
}

func (e endpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	q := &query{values: r.URL.Query()}
	result, err := e.run(r.Context(), q)
	status := http.StatusOK
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		status, result = http.StatusServiceUnavailable, problem{Error: fmt.Sprintf(
			"this takes longer than the %g s that one request may: ask for less, or use the command line", e.patience.Seconds())}
	case guard.Is(err):
		status, result = http.StatusBadRequest, problem{err.Error(), q.badField}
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
	ctx, cancel := context.WithTimeout(ctx, e.patience)
	defer cancel()
	select {
	case e.slots <- struct{}{}:
		defer func() { <-e.slots }()
		return e.answer(ctx, q)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// within gives optional work a short time. It returns false if the work does not
// finish in it, or is refused.
func within(ctx context.Context, patience time.Duration, work func(context.Context) error) (bool, error) {
	short, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	err := work(short)
	if errors.Is(err, context.DeadlineExceeded) || guard.Is(err) {
		return false, ctx.Err()
	}
	return err == nil, err
}
