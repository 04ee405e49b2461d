//go:build js && wasm

// Command wasm is the explorer's routes as WebAssembly, for a worker of the page.
// scripts/site builds it.
//
// It gives the worker one function, dragoncross(url, done), which calls done with
// the Content-Disposition and the bytes of the answer.
package main

import (
	"bytes"
	"net/http"
	"runtime/debug"
	"syscall/js"
	"time"

	"github.com/dragoncross/dragoncross/internal/frontend/explorer"
)

// A response collects what a route writes. A problem shows in the body, so the
// page needs no status.
type response struct {
	bytes.Buffer
	header http.Header
}

func (r *response) Header() http.Header { return r.header }
func (r *response) WriteHeader(int)     {}

func answer(routes http.Handler, url string, done js.Value) {
	w := &response{header: http.Header{}}
	request, err := http.NewRequest(http.MethodGet, url, nil)
	if err != nil {
		panic(err) // the page has encoded the address
	}
	routes.ServeHTTP(w, request)
	body := js.Global().Get("Uint8Array").New(w.Len())
	js.CopyBytesToJS(body, w.Bytes())
	done.Invoke(w.header.Get("Content-Disposition"), body)
}

func main() {
	// The collector shares the one thread, and a picture is nearly all garbage.
	debug.SetGCPercent(400)
	// The work is on the reader's own machine, and the page ends it when the reader
	// moves on, so a request may take as long as it needs.
	routes := explorer.Routes(24 * time.Hour)
	js.Global().Set("dragoncross", js.FuncOf(func(_ js.Value, args []js.Value) any {
		go answer(routes, args[0].String(), args[1]) // a call from JavaScript must not block
		return nil
	}))
	select {}
}
