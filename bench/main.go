//go:build linux

// Command bench prints the tables of docs/performance.md. It times whole processes:
// dragoncross, its peers, and the last release, which it builds from the history in git.
//
// Run it from the project's root, on Linux. The grid needs a C++ compiler, and GEOS
// needs libgeos-dev.
//
//	go run ./bench [-old FILE] [-time 1s] [TABLE...]
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

func main() {
	log.SetFlags(0)
	older := flag.String("old", "", "a build of dragoncross to compare with, in place of the release "+releaseCommit)
	duration := flag.Duration("time", 400*time.Millisecond, "how long to repeat each job")
	flag.Usage = usage
	flag.Parse()
	chosen, err := choose(flag.Args())
	if err == nil {
		err = printAll(chosen, *older, *duration)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func usage() {
	log.Print("usage: go run ./bench [flags] [TABLE...]")
	flag.PrintDefaults()
	log.Print("tables:")
	for _, t := range tables {
		if t.long {
			t.title += " (takes minutes, and runs only when it is named)"
		}
		log.Printf("  %-10s %s", t.name, t.title)
	}
}

func choose(names []string) ([]table, error) {
	if len(names) == 0 {
		return slices.DeleteFunc(slices.Clone(tables), func(t table) bool { return t.long }), nil
	}
	var chosen []table
	for _, name := range names {
		n := slices.IndexFunc(tables, func(t table) bool { return t.name == name })
		if n < 0 {
			return nil, fmt.Errorf("no table %q: -help names them all, and flags go before the names", name)
		}
		chosen = append(chosen, tables[n])
	}
	return chosen, nil
}

// printAll goes on past a job that fails, since the other figures still hold.
func printAll(chosen []table, older string, duration time.Duration) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGPIPE)
	defer stop()
	dir, err := os.MkdirTemp("", "dragoncross-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	l := &lab{ctx: ctx, dir: dir, duration: duration, built: map[string]bool{}}
	if older != "" {
		if err := l.useAsRelease(older); err != nil {
			return fmt.Errorf("-old: %w", err)
		}
	}
	for _, t := range chosen {
		if ctx.Err() != nil || !l.has(product) {
			break
		}
		fmt.Printf("## %s\n\n", t.title)
		t.print(l)
		fmt.Println()
	}
	return l.failure()
}
