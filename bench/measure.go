//go:build linux

package main

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A run is the median of some runs of one whole process.
type run struct {
	time   time.Duration
	peak   int64  // resident kilobytes, the most of any run
	output string // the file that holds what it printed
}

func (r run) String() string {
	unit, name := time.Second, "s"
	if r.time < time.Second {
		unit, name = time.Millisecond, "ms"
	}
	return fmt.Sprintf("%.3g %s, %.0f MB", float64(r.time)/float64(unit), name, float64(r.peak)*1.024/1000)
}

func (r run) text() string {
	data, err := os.ReadFile(r.output)
	check(err)
	return string(data)
}

// A lab is a folder with both programs in it.
type lab struct{ dir string }

func newLab() lab {
	dir, err := os.MkdirTemp("", "dragoncross-bench")
	check(err)
	for _, args := range [][]string{
		{"go", "build", "-trimpath", "-ldflags=-s -w", "-o", dir, "./cmd/dragoncross"},
		{"cc", "-O2", "-o", filepath.Join(dir, "geos"), "bench/geos/geos.c", "-lgeos_c", "-lm"},
	} {
		build := exec.Command(args[0], args[1:]...)
		build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
		if err := build.Run(); err != nil {
			log.Fatalf("%s: %v; run this from the project's root, with a C compiler and libgeos-dev installed", args[0], errors.Join(err, os.RemoveAll(dir)))
		}
	}
	return lab{dir}
}

// measure repeats a command for about three seconds. Its output goes to a file.
func (l lab) measure(program, args string, env ...string) run {
	r := run{output: filepath.Join(l.dir, program+".out")}
	var times []time.Duration
	for begun := time.Now(); len(times) < 101 && time.Since(begun) < 3*time.Second; {
		out, err := os.Create(r.output)
		check(err)
		cmd := exec.Command(filepath.Join(l.dir, program), strings.Fields(args)...)
		cmd.Dir, cmd.Env, cmd.Stdout = l.dir, append(os.Environ(), env...), out
		start := time.Now()
		err = cmd.Run()
		times = append(times, time.Since(start))
		if err := cmp.Or(err, out.Close()); err != nil {
			log.Fatalf("%s %s: %v", program, args, err)
		}
		r.peak = max(r.peak, int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss))
	}
	slices.Sort(times)
	r.time = times[len(times)/2]
	return r
}

func size(path string) string {
	file, err := os.Stat(path)
	check(err)
	return fmt.Sprintf("%d kB", (file.Size()+500)/1000)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// shell returns what a script prints.
func shell(script string, args ...string) string {
	out, err := exec.Command("sh", append([]string{"-c", script, "sh"}, args...)...).Output()
	check(err)
	return strings.TrimSpace(string(out))
}
