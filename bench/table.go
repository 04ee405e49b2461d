//go:build linux

package main

import (
	"fmt"
	"strings"
)

// header starts a table in Markdown.
func header(columns ...any) {
	row(columns...)
	fmt.Println("|" + strings.Repeat("---|", len(columns)))
}

func row(entries ...any) {
	for _, entry := range entries {
		fmt.Print("| ", entry, " ")
	}
	fmt.Println("|")
}

func code(args string) string { return "`" + strings.ReplaceAll(args, longWord, "W") + "`" }

// besideRelease prints a table of jobs in this build and in the release.
func besideRelease(jobs ...string) func(*lab) {
	return func(l *lab) {
		header("job", "this build", "the release", "speed-up")
		for _, args := range jobs {
			r := l.compare(ours(args), ours(args).on(release))
			row(code(args), r[0], r[1], r[0].speedUp(r[1]))
		}
	}
}

// alone prints a table of jobs that the release cannot do, or not within minutes.
func alone(jobs ...string) func(*lab) {
	return func(l *lab) {
		header("job", "time and memory")
		for _, args := range jobs {
			row(code(args), l.measure(ours(args)))
		}
	}
}

// A step is a job, and others that are only a little harder.
type step struct {
	format string // of the arguments, with one %s
	easy   string
	harder []string
}

// steps prints how many times as long the harder jobs take.
func steps(all ...step) func(*lab) {
	return func(l *lab) {
		header("job", "time and memory", "against", "its time and memory", "ratio")
		for _, s := range all {
			jobs := []job{ours(fmt.Sprintf(s.format, s.easy))}
			for _, value := range s.harder {
				jobs = append(jobs, ours(fmt.Sprintf(s.format, value)))
			}
			r := l.compare(jobs...)
			for n := 1; n < len(jobs); n++ {
				row(code(jobs[n].args), r[n], s.easy, r[0], r[0].speedUp(r[n]))
			}
		}
	}
}
