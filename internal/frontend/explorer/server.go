// Package explorer serves the page for exploring the curve in a browser, and
// answers its requests. It does no mathematics.
//
// The page's source is in the folder page, and what is built from it in static.
// The folder wasm runs the same routes in the browser, for a site without a server.
package explorer

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"io/fs"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/limits"
)

//go:embed static
var static embed.FS

const contentPolicy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// A Server is the explorer.
type Server struct {
	// Name is a host name to answer to, beside localhost and the server's address.
	Name string
	// RequestTime is the time for one request. Zero means [limits.RequestTime].
	RequestTime time.Duration
}

func (s Server) requestTime() time.Duration { return cmp.Or(s.RequestTime, limits.RequestTime) }

// Serve answers on the listener until ctx ends, which also stops all work.
func (s Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:        s.Handler(),
		BaseContext:    func(net.Listener) context.Context { return ctx },
		MaxHeaderBytes: limits.RequestBytes,
		ReadTimeout:    3 * s.requestTime(),
		WriteTimeout:   3 * s.requestTime(),
		IdleTimeout:    time.Minute,

		ReadHeaderTimeout: s.requestTime(),
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// Handler returns the page and its routes.
func (s Server) Handler() http.Handler {
	files, _ := fs.Sub(static, "static") // fails only for a malformed name
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(files))
	mux.Handle("GET /api/", Routes(s.requestTime()))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", contentPolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		switch {
		case !s.answersTo(r):
			const message = "This server does not answer to that host name: open the address that it printed."
			http.Error(w, message, http.StatusForbidden)
		case strings.HasPrefix(r.URL.Path, "/api/") && r.Header.Get("Sec-Fetch-Site") == "cross-site":
			http.Error(w, "Other sites may not set this server to work.", http.StatusForbidden)
		default:
			mux.ServeHTTP(w, r)
		}
	})
}

// answersTo checks the Host header. A page from elsewhere could otherwise reach
// the server by pointing its own name at this machine.
func (s Server) answersTo(r *http.Request) bool {
	host := (&url.URL{Host: r.Host}).Hostname()
	address, err := netip.ParseAddr(host)
	if err != nil {
		return strings.EqualFold(host, "localhost") || s.Name != "" && strings.EqualFold(host, s.Name)
	}
	local, ok := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return address.IsLoopback() || ok && local.AddrPort().Addr().Unmap() == address
}
