//go:build linux

package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
)

func onOneCore(j job) job {
	j.env = append(j.env, "GOMAXPROCS=1")
	return j
}

// olderRow times a job in this build and in the older one.
func (l *lab) olderRow(name, args string) {
	r := l.compare(ours(args), job{program: older, args: args})
	row(name, r[0], r[1], r[0].speedUp(r[1]))
}

func startUp(l *lab) {
	header("job", "this build", "older build", "speed-up")
	for _, args := range []string{
		"--version", "check 95.88", "check 95.88 --level 240", "list 95.8 --level 22",
	} {
		l.olderRow(code(args), args)
	}
}

func besideOlder(l *lab) {
	const angles = 100_000
	var file []byte
	for n := range angles {
		file = fmt.Appendf(file, "95.%06d\n", 500_000+n*500_000/angles)
	}
	if !l.succeeded("writing the angles", os.WriteFile(l.path("angles.txt"), file, 0o666)) {
		return
	}
	header("job", "this build", "older build", "speed-up")
	l.olderRow("`check --angles`, 100,000 angles from 95.5° to 96°", "check --angles angles.txt")
	for _, args := range []string{"threshold --digits 100", "atlas", "count 1e-30 --level 10"} {
		l.olderRow(code(args), args)
	}
}

func counts(l *lab) {
	header("job", "all cores", "one core", "speed-up")
	for _, args := range []string{
		"count 95.8 --level 40", "count 95.8 --level 46", "count 91 --level 28", "count 90 --level 1000",
	} {
		r := l.compare(ours(args), onOneCore(ours(args)))
		row(code(args), r[0], r[1], r[0].speedUp(r[1]))
	}
}

func proofs(l *lab) {
	l.proofTable("check 95.9701..180", "atlas", "atlas --level limit",
		"threshold --digits 10", "threshold --digits 30", "threshold --digits 100",
		"threshold --folds any --digits 30")
}

func longProofs(l *lab) {
	l.proofTable("atlas --resolution 1e-20", "threshold --digits 300", "threshold --digits 1000")
}

func (l *lab) proofTable(searches ...string) {
	header("job", "search", "`verify`", "certificate")
	for _, args := range searches {
		// Each run starts afresh, with no earlier certificate to go on from.
		search := l.measure(job{program: product, args: args + " --certificate proof", writes: "proof"})
		row(code(args), search, l.measure(ours("verify proof")), l.size(l.path("proof")))
	}
}

// growth sets usual jobs beside ones of about ten times the size.
func growth(l *lab) {
	header("job", "time and memory", "lines printed")
	measure := func(name, args string) {
		r := l.measure(ours(args))
		row(name, r, l.shell(`wc -l <"$1"`, r.output))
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
	header("job", "time and memory", "output")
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
		r := l.measure(ours(args))
		if _, name, ok := strings.Cut(args, " -o "); ok {
			r.output = l.path(name)
		}
		row(code(args), r, l.size(r.output))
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
