//go:build linux

// Command bench prints the tables of docs/performance.md. It times whole
// processes: dragoncross, its peers, and an older build if one is given.
//
// Run it from the project's root, on Linux. The section grid needs a C++
// compiler, and geos needs libgeos-dev.
//
//	go run ./bench [-sections grid,proofs] [-old FILE] [-time 1s]
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A section prints one table.
type section struct {
	name, title string
	print       func(*lab)
	slow        bool // it runs only when it is named
}

var sections = []section{
	{name: "grid", title: "Dense lists, beside a grid in float64", print: besideGrid},
	{name: "formats", title: "Dense lists, by format", print: formats},
	{name: "geos", title: "Beside GEOS", print: besideGEOS},
	{name: "startup", title: "Start-up", print: startUp},
	{name: "older", title: "Beside an older build", print: besideOlder},
	{name: "counts", title: "Counting", print: counts},
	{name: "proofs", title: "Proofs", print: proofs},
	{name: "growth", title: "At ten times the size", print: growth},
	{name: "figures", title: "The paper's steps and figures", print: figures},
	{name: "library", title: "In a running process", print: library},
	{name: "long", title: "Long proofs", print: longProofs, slow: true},
}

func main() {
	log.SetFlags(0)
	names := flag.String("sections", "", "the tables to print, with commas between: "+sectionNames()+
		"; by default all but long, which takes up to half an hour")
	older := flag.String("old", "", "an older build of dragoncross to compare with")
	duration := flag.Duration("time", 500*time.Millisecond, "how long to repeat each job")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatalf("unexpected argument %q: choose tables with -sections", flag.Arg(0))
	}
	chosen, err := choose(*names)
	if err == nil {
		err = printAll(chosen, *older, *duration)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func sectionNames() string {
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	return strings.Join(names, ", ")
}

func choose(names string) ([]section, error) {
	if names == "" {
		return slices.DeleteFunc(slices.Clone(sections), func(s section) bool { return s.slow }), nil
	}
	var chosen []section
	for name := range strings.SplitSeq(names, ",") {
		n := slices.IndexFunc(sections, func(s section) bool { return s.name == name })
		if n < 0 {
			return nil, fmt.Errorf("no section %q: give some of %s", name, sectionNames())
		}
		chosen = append(chosen, sections[n])
	}
	return chosen, nil
}

// printAll goes on past a job that fails, since the other figures still hold.
func printAll(chosen []section, older string, duration time.Duration) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGPIPE)
	defer stop()
	l, err := newLab(ctx, older, duration)
	if err != nil {
		return err
	}
	defer os.RemoveAll(l.dir)
	if !l.buildProduct() {
		return l.failure()
	}
	for _, s := range chosen {
		if ctx.Err() != nil {
			break
		}
		fmt.Printf("## %s\n\n", s.title)
		s.print(l)
		fmt.Println()
	}
	return l.failure()
}
