//go:build linux

package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A job is one command line.
type job struct {
	program, args string
	env           []string
	writes        string // a file in the lab that is removed before each run
}

func ours(args string) job { return job{program: product, args: args} }

func (j job) on(program string) job {
	j.program = program
	return j
}

func (j job) onOneCore() job {
	j.env = []string{"GOMAXPROCS=1"}
	return j
}

// A result sums up the runs of one job.
type result struct {
	times  []time.Duration // none if the job failed
	peak   int64           // resident kilobytes, the most of any run
	output string          // the file that holds what it printed, until the next measurement
}

// missing stands in a table for a figure that was not measured.
const missing = "–"

func (r result) median() time.Duration {
	return slices.Sorted(slices.Values(r.times))[len(r.times)/2]
}

func (r result) String() string {
	if len(r.times) == 0 {
		return missing
	}
	return fmt.Sprintf("%s, %.0f MB", spellTime(r.median()), float64(r.peak)*1.024/1000)
}

func spellTime(d time.Duration) string {
	switch {
	case d < 999*time.Millisecond:
		return fmt.Sprintf("%.3g ms", 1000*d.Seconds())
	case d < 100*time.Second:
		return fmt.Sprintf("%.3g s", d.Seconds())
	}
	return fmt.Sprintf("%.0f s", d.Seconds())
}

// speedUp says how many times as fast r is as another, or how many times as long that takes.
func (r result) speedUp(other result) string {
	if len(r.times) == 0 || len(other.times) == 0 {
		return missing
	}
	return fmt.Sprintf("%.2f ×", float64(other.median())/float64(r.median()))
}

func (l *lab) measure(j job) result { return l.compare(j)[0] }

// compare repeats some jobs by turns, so that a change in the machine's load
// hits them alike. A job is left out if its program cannot be built, or once it has failed.
func (l *lab) compare(jobs ...job) []result {
	const fewRuns, mostRuns = 5, 101
	results := make([]result, len(jobs))
	for n := range results {
		results[n].output = l.path(fmt.Sprint("output", n))
	}
	var spent time.Duration
	allowed := l.duration * time.Duration(len(jobs))
	failed := make([]bool, len(jobs))
	for runs := 1; runs <= mostRuns; runs++ {
		for n, j := range jobs {
			if failed[n] || !l.has(j.program) {
				continue
			}
			r := &results[n]
			took, peak, err := l.run(j, r.output)
			if !l.succeeded(j.program+" "+j.args, err) {
				r.times, failed[n] = nil, true
				continue
			}
			r.times = append(r.times, took)
			r.peak = max(r.peak, peak)
			spent += took
		}
		// A median of few runs is worth some more time.
		if spent >= 4*allowed || spent >= allowed && runs >= fewRuns {
			break
		}
	}
	return results
}

// run runs a job once, with its output to a new file.
func (l *lab) run(j job, output string) (took time.Duration, peak int64, err error) {
	// A file system may write a truncated file out at once, which a new one is spared.
	if err := os.RemoveAll(output); err != nil {
		return 0, 0, err
	}
	if j.writes != "" {
		if err := os.RemoveAll(l.path(j.writes)); err != nil {
			return 0, 0, err
		}
	}
	out, err := os.Create(output)
	if err != nil {
		return 0, 0, err
	}
	var messages bytes.Buffer
	cmd := exec.CommandContext(l.ctx, l.path(j.program), strings.Fields(j.args)...)
	cmd.Dir = l.dir
	cmd.Env = append(os.Environ(), j.env...)
	cmd.Stdout, cmd.Stderr = out, &messages
	start := time.Now()
	err = cmd.Run()
	took = time.Since(start)
	if isUndecided(err) {
		err = nil
	}
	if err := cmp.Or(err, out.Close()); err != nil {
		return 0, 0, fmt.Errorf("%w: %s", err, bytes.TrimSpace(messages.Bytes()))
	}
	return took, int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss), nil
}

// isUndecided reports whether dragoncross answered, but left something open.
func isUndecided(err error) bool {
	const exitUndecided = 3
	exit, ok := errors.AsType[*exec.ExitError](err)
	return ok && exit.ExitCode() == exitUndecided
}
