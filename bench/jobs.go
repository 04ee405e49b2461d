//go:build linux

package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
)

// A table is some jobs of one kind.
type table struct {
	name, title string
	print       func(*lab)
	long        bool // it runs only when it is named
}

// longWord is a fold word of 100 random letters. The tables call it W.
const longWord = "LLRLRRRRLLRLRRLRRLLRLLLLRLRLLRRLRLLRRLRLLRLRRLRRRR" +
	"LRLRRLRRLRLLRRRLRLRRLLLLLLRRRRRLRLLRLRRLRRRRRLRRLL"

var tables = []table{
	{name: "grid", title: "Dense lists, beside a grid in float64", print: listsBesideGrid},
	{name: "formats", title: "Dense lists, by format", print: formats},
	{name: "geos", title: "Lists beside GEOS", print: listsBesideGEOS},
	{name: "digits", title: "Lists with more digits", print: steps(
		step{"list 75 --level 14 --digits %s", "17", []string{"18", "19", "30"}},
		step{"list 91 --level 20 --digits %s", "17", []string{"18", "30"}},
		step{"list 45 --level 10 --digits %s", "17", []string{"18", "30"}})},
	{name: "levels", title: "Lists at deeper levels", print: steps(
		step{"list 95.97 --level %s --limit 50000", "63", []string{"64", "65", "70", "128"}},
		step{"list 85 --level %s --limit 50000", "63", []string{"64", "128"}})},
	{name: "absent", title: "Lists of a kind that is absent", print: alone(
		"list 60 --level 30 --kind cross", "count 60 --level 30", "list 90 --level 1000 --kind overlap")},
	{name: "near", title: "Counts next to 60°", print: steps(
		step{"count %s --level 11", "60.000001", []string{"60.00000000000001"}})},
	{name: "sharp", title: "Counts at sharp angles, beside a grid in float64", print: countsBesideGrid},
	{name: "counts", title: "Counts", print: besideRelease(
		"count 95.8 --level 40", "count 95.8 --level 46", "count 91 --level 28",
		"count 90 --level 1000", "count 1e-30 --level 10")},
	{name: "clearance", title: "Clearance, beside GEOS", print: clearanceBesideGEOS},
	{name: "startup", title: "Start-up", print: besideRelease(
		"--version", "check 95.88", "check 95.88 --level 240", "list 95.8 --level 22")},
	{name: "angles", title: "A file of 100,000 angles from 95.5° to 96°", print: manyAngles},
	{name: "proofs", title: "Proofs", print: proofs(
		"check 95.9701..180", "atlas", "threshold --digits 10", "threshold --digits 30",
		"threshold --digits 100", "threshold --folds any --digits 30")},
	{name: "limit", title: "The atlas of the limit curve", print: proofs("atlas --level limit")},
	{name: "cycles", title: "Cycles", print: alone("cycles 95.8..96")},
	{name: "words", title: "Long fold words; W has 100 letters", print: alone(
		"check 100.2..100.28 --folds LRLLLLLRRLLRLRLRRRRR",
		"atlas 91..180 --resolution 1e-6 --folds LLRLRRRRLLRLRRLRRLLR",
		"atlas 91..180 --resolution 1e-6 --folds "+longWord,
		"threshold --digits 12 --folds "+longWord)},
	{name: "growth", title: "At ten times the size", print: growth},
	{name: "figures", title: "The paper's steps and figures", print: figures},
	{name: "library", title: "In a running process", print: library},
	{name: "threshold", title: "The threshold to 1,000 places", long: true, print: proofs("threshold --digits 1000")},
	{name: "long", title: "Other long proofs", long: true, print: proofs(
		"threshold --digits 300", "atlas --resolution 1e-20")},
}

func formats(l *lab) {
	header("job", "CSV", "text", "JSON", "CSV on one core")
	for _, args := range []string{"list 90 --level 20", "list 75 --level 16"} {
		as := func(format string) job { return ours(args + " --format " + format) }
		r := l.compare(as("csv"), as("text"), as("json"), as("csv").onOneCore())
		row(code(args), r[0], r[1], r[2], r[3])
	}
}

func manyAngles(l *lab) {
	const angles = 100_000
	var file []byte
	for n := range angles {
		file = fmt.Appendf(file, "95.%06d\n", 500_000+n*5)
	}
	if l.succeeded("writing the angles", os.WriteFile(l.path("angles.txt"), file, 0o666)) {
		besideRelease("check --angles angles.txt")(l)
	}
}

// proofs prints a table of searches, each of which includes its check.
func proofs(searches ...string) func(*lab) {
	return func(l *lab) {
		header("job", "this build", "the release", "speed-up", "`verify`", "certificate")
		for _, args := range searches {
			// Each run starts afresh, with no earlier certificate to go on from.
			search := func(program, file string) job {
				return job{program: program, args: args + " --certificate " + file, writes: file}
			}
			r := l.compare(search(product, "proof"), search(release, "older-proof"))
			row(code(args), r[0], r[1], r[0].speedUp(r[1]), l.measure(ours("verify proof")), l.size(l.path("proof")))
		}
	}
}

// growth sets usual jobs beside ones of about ten times the size.
func growth(l *lab) {
	header("job", "this build", "the release", "speed-up", "lines printed")
	measure := func(name, args string) {
		r := l.compare(ours(args), ours(args).on(release))
		row(name, r[0], r[1], r[0].speedUp(r[1]), l.read(`wc -l <"$1"`, r[0]))
	}
	for _, args := range []string{
		"list 95.8 --level 25", "list 95.8 --level 32", "list 95.95 --level 40", "list 75 --level 18",
		"list 45 --level 10000 --limit 10", "count 90 --level 10000",
	} {
		measure(code(args), args)
	}
	for _, digits := range []int{10, 100} {
		args := fmt.Sprint("threshold --digits ", digits)
		output, _ := l.tool(args, append([]string{l.path(product)}, strings.Fields(args)...)...)
		bounds := regexp.MustCompile(`\d+\.\d+`).FindAllString(output, 2)
		for n, side := range []string{"below", "above"}[:len(bounds)] {
			measure(fmt.Sprintf("`check` within 1e-%d %s the threshold", digits, side), "check "+bounds[n])
		}
	}
}

func figures(l *lab) {
	header("job", "this build", "the release", "speed-up", "output")
	for _, args := range []string{
		"pair 114167 179694 --level 18",
		"pair 552041145949036983748979816303 868951376954804250523217655518 --level 100",
		"paper",
		"draw 95.8 --level 60 -o a.svg",
		"draw 90 --level 60 -o a.svg",
		"draw 90 --level 60 -o a.png",
		"draw 95.8 --level 18 --pair 114167,179694 -o a.pdf",
		"draw 95.8 --level 10000 --pair 114167,179694 -o a.svg",
	} {
		r := l.compare(ours(args).on(release), ours(args)) // in this order, a file is this build's
		output := r[1].output
		if _, name, ok := strings.Cut(args, " -o "); ok {
			output = l.path(name)
		}
		row(code(args), r[1], r[0], r[1].speedUp(r[0]), l.size(output))
	}
}

// library runs the Go benchmarks whose figures the docs give.
func library(l *lab) {
	output, _ := l.tool("running the benchmarks", "go", "test", "-p", "1", "-run", "^$",
		"-bench", "^Benchmark(Check|List|Sift|Routes)$", "-benchtime", (l.duration / 2).String(),
		"./contact", "./internal/search/descent", "./internal/frontend/explorer/...")
	header("benchmark", "time")
	for line := range strings.Lines(output) {
		// A line has the name, the number of runs, and then the figures.
		if fields := strings.Fields(line); len(fields) > 2 && strings.HasPrefix(line, "Benchmark") {
			row(code(fields[0]), strings.Join(fields[2:], " "))
		}
	}
}
