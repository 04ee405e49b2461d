//go:build linux

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// The programs in a lab.
const (
	product  = "dragoncross"
	older    = "older"
	gridPeer = "grid"
	geosPeer = "geos"
)

// A lab is a folder with the programs in it, and a record of what went wrong there.
type lab struct {
	ctx      context.Context
	dir      string
	duration time.Duration // for which a job is repeated
	hasOlder bool
	errs     []error
}

func newLab(ctx context.Context, olderPath string, duration time.Duration) (*lab, error) {
	dir, err := os.MkdirTemp("", "dragoncross-bench")
	if err != nil {
		return nil, err
	}
	l := &lab{ctx: ctx, dir: dir, duration: duration, hasOlder: olderPath != ""}
	if l.hasOlder {
		if err := l.link(olderPath, older); err != nil {
			return nil, errors.Join(fmt.Errorf("-old: %w", err), os.RemoveAll(dir))
		}
	}
	return l, nil
}

func (l *lab) link(program, name string) error {
	program, err := filepath.Abs(program)
	if err != nil {
		return err
	}
	if _, err := exec.LookPath(program); err != nil {
		return err
	}
	return os.Symlink(program, l.path(name))
}

func (l *lab) path(name string) string { return filepath.Join(l.dir, name) }

// succeeded records an error, and reports whether there was none.
func (l *lab) succeeded(doing string, err error) bool {
	if err != nil {
		l.errs = append(l.errs, fmt.Errorf("%s: %w", doing, err))
	}
	return err == nil
}

func (l *lab) failure() error {
	if l.ctx.Err() != nil {
		return errors.New("interrupted")
	}
	return errors.Join(l.errs...)
}

// tool runs a command in the project's root, and returns what it prints.
func (l *lab) tool(doing string, args ...string) (output string, ok bool) {
	cmd := exec.CommandContext(l.ctx, args[0], args[1:]...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	cmd.Stderr = os.Stderr
	printed, err := cmd.Output()
	return strings.TrimSpace(string(printed)), l.succeeded(doing, err)
}

// shell returns what a script prints. Large files are read this way, because the
// peak memory of a child counts what this process holds.
func (l *lab) shell(script string, args ...string) string {
	output, _ := l.tool("sh", append([]string{"sh", "-c", script, "sh"}, args...)...)
	return output
}

func (l *lab) buildProduct() bool {
	_, ok := l.tool("building dragoncross, from the project's root",
		"go", "build", "-trimpath", "-ldflags=-s -w", "-o", l.path(product), "./cmd/dragoncross")
	return ok
}

func (l *lab) buildGrid() bool {
	_, ok := l.tool("building the grid, which needs a C++ compiler",
		"c++", "-O3", "-march=native", "-std=c++17", "-o", l.path(gridPeer), "bench/grid/grid.cpp")
	return ok
}

func (l *lab) buildGEOS() bool {
	_, ok := l.tool("building the peer that needs a C compiler and libgeos-dev",
		"cc", "-O2", "-o", l.path(geosPeer), "bench/geos/geos.c", "-lgeos_c", "-lm")
	return ok
}

func (l *lab) size(path string) string {
	file, err := os.Stat(path)
	if !l.succeeded("measuring a file", err) {
		return missing
	}
	return fmt.Sprintf("%d kB", (file.Size()+500)/1000)
}
