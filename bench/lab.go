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
	product = "dragoncross"
	release = "release"
	grid    = "grid"
	geos    = "geos"
)

// releaseCommit is the release that this build is measured against.
const releaseCommit = "ddbabce"

// A lab is a folder with the programs in it, and a record of what went wrong there.
type lab struct {
	ctx      context.Context
	dir      string
	duration time.Duration   // for which a job is repeated
	built    map[string]bool // whether each program that was needed could be built
	errs     []error
}

// has builds a program when it is first needed, and reports whether that worked.
func (l *lab) has(program string) bool {
	if _, tried := l.built[program]; !tried {
		l.built[program] = l.build(program)
	}
	return l.built[program]
}

func (l *lab) build(program string) (ok bool) {
	goBuild := []string{"-trimpath", "-ldflags=-s -w", "-o", l.path(program), "./cmd/dragoncross"}
	switch program {
	case product:
		_, ok = l.tool("building dragoncross, from the project's root", append([]string{"go", "build"}, goBuild...)...)
	case release:
		if l.unpackRelease() {
			_, ok = l.tool("building the release", append([]string{"go", "build", "-C", l.path("source")}, goBuild...)...)
		}
	case grid:
		_, ok = l.tool("building the grid, which needs a C++ compiler",
			"c++", "-O3", "-march=native", "-std=c++17", "-o", l.path(grid), "bench/grid/grid.cpp")
	case geos:
		_, ok = l.tool("building the peer that needs a C compiler and libgeos-dev",
			"cc", "-O2", "-o", l.path(geos), "bench/geos/geos.c", "-lgeos_c", "-lm")
	}
	return ok
}

func (l *lab) unpackRelease() bool {
	archive := l.path("source.tar")
	_, ok := l.tool("git cannot give the release "+releaseCommit+", so its figures are left out: "+
		"run this in a clone with the whole history (git fetch --unshallow), or give a build of it with -old FILE",
		"git", "archive", "--prefix=source/", "-o", archive, releaseCommit)
	if ok {
		_, ok = l.tool("unpacking the release", "tar", "-xf", archive, "-C", l.dir)
	}
	return ok
}

// useAsRelease takes a program in place of the release.
func (l *lab) useAsRelease(program string) error {
	program, err := filepath.Abs(program)
	if err != nil {
		return err
	}
	if _, err := exec.LookPath(program); err != nil {
		return err
	}
	l.built[release] = true
	return os.Symlink(program, l.path(release))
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

// read returns what a script prints, given the outputs of some jobs. Large files are read this
// way, because the peak memory of a child counts what this process holds.
func (l *lab) read(script string, results ...result) string {
	args := []string{"sh", "-c", script, "sh"}
	for _, r := range results {
		if len(r.times) == 0 {
			return missing
		}
		args = append(args, r.output)
	}
	output, _ := l.tool("reading an output", args...)
	return output
}

func (l *lab) size(path string) string {
	file, err := os.Stat(path)
	if !l.succeeded("measuring a file", err) {
		return missing
	}
	return fmt.Sprintf("%d kB", (file.Size()+500)/1000)
}
