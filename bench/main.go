//go:build linux

// Command bench times dragoncross and GEOS side by side, whole process against
// whole process, and prints the tables of docs/performance.md.
//
// Run it from the project's root, on Linux, with a C compiler and libgeos-dev:
//
//	go run ./bench [geos] [counts] [proofs] [growth] [others]
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
)

const product = "dragoncross"

func main() {
	log.SetFlags(0)
	tables := map[string]func(lab){"geos": besideGEOS, "counts": counts, "proofs": proofs, "growth": growth, "others": others}
	names := os.Args[1:]
	if len(names) == 0 {
		names = []string{"counts", "proofs", "growth", "others", "geos"}
	}
	for _, name := range names {
		if tables[name] == nil {
			log.Fatalf("no table %q: give geos, counts, proofs, growth or others", name)
		}
	}
	l := newLab()
	defer os.RemoveAll(l.dir)
	for _, name := range names {
		tables[name](l)
		fmt.Println()
	}
}

func header(columns ...string) {
	fmt.Printf("| %s |\n|%s\n", strings.Join(columns, " | "), strings.Repeat("---|", len(columns)))
}

func besideGEOS(l lab) {
	header("job", product, strings.TrimSpace(l.measure("geos", "").text()), "ratio", "GEOS's answer")
	for _, job := range [][3]string{
		{"check", "95.88", "22"}, {"check", "95.88", "24"}, {"list", "95.8", "22"}, {"list", "91", "20"}, {"list", "75", "14"},
	} {
		args := fmt.Sprintf("%s %s --level %s", job[0], job[1], job[2])
		ours, theirs := l.measure(product, args), l.measure("geos", strings.Join(job[:], " "))
		answer := "right"
		if job[0] == "list" {
			answer = compareLists(ours, theirs)
		} else if !strings.HasPrefix(ours.text(), strings.TrimSpace(theirs.text())) {
			answer = "wrong"
		}
		fmt.Printf("| `%s` | %v | %v | %.1f | %s |\n", args, ours, theirs, float64(theirs.time)/float64(ours.time), answer)
	}
}

// compareLists says how GEOS's pairs differ from ours. It works in a child
// process, because a child's peak memory counts what this one holds.
func compareLists(ours, theirs run) string {
	return shell(`pairs() { awk '$1 ~ /^[0-9]/ { print $1, $2 }' "$1" | sort >"$1.sorted"; }
		pairs "$1"; pairs "$2"
		echo "misses $(comm -23 "$1.sorted" "$2.sorted" | wc -l) of $(wc -l <"$1.sorted"), invents $(comm -13 "$1.sorted" "$2.sorted" | wc -l)"`,
		ours.output, theirs.output)
}

func counts(l lab) {
	header("job", "all cores", "one core", "ratio")
	for _, args := range []string{"count 95.8 --level 40", "count 95.8 --level 46", "count 91 --level 28", "count 90 --level 1000"} {
		all, one := l.measure(product, args), l.measure(product, args, "GOMAXPROCS=1")
		fmt.Printf("| `%s` | %v | %v | %.2f |\n", args, all, one, float64(one.time)/float64(all.time))
	}
}

func proofs(l lab) {
	header("job", "search", "`verify`", "certificate")
	for _, args := range []string{
		"check 95.9701..180", "atlas", "threshold --digits 10", "threshold --digits 30", "threshold --digits 100",
	} {
		search, verify := l.measure(product, args+" --certificate proof"), l.measure(product, "verify proof")
		fmt.Printf("| `%s` | %v | %v | %s |\n", args, search, verify, size(filepath.Join(l.dir, "proof")))
	}
}

// growth sets usual jobs beside ones of about ten times the size.
func growth(l lab) {
	header("job", "time and memory", "lines printed")
	row := func(name, args string) {
		r := l.measure(product, args)
		fmt.Printf("| %s | %v | %s |\n", name, r, shell(`wc -l <"$1"`, r.output))
	}
	for _, args := range []string{
		"--version", "check 95.88 --level 240", "check 95.88", "list 95.8 --level 25", "list 95.8 --level 32", "list 91 --level 23",
		"list 75 --level 16", "list 45 --level 10000 --limit 10", "count 90 --level 10000",
	} {
		row("`"+args+"`", args)
	}
	for _, digits := range []int{10, 100} {
		bounds := strings.Fields(strings.ReplaceAll(l.measure(product, fmt.Sprint("threshold --digits ", digits)).text(), "°", ""))
		row(fmt.Sprintf("`check` within 1e-%d below the threshold", digits), "check "+bounds[1])
		row(fmt.Sprintf("`check` within 1e-%d above the threshold", digits), "check "+bounds[3])
	}
}

// others times the paper's steps and the figures.
func others(l lab) {
	header("job", "time and memory", "output")
	for _, args := range []string{
		"pair 114167 179694 --level 18", "pair 552041145949036983748979816303 868951376954804250523217655518 --level 100", "paper",
		"draw 95.8 --level 60 -o a.svg", "draw 90 --level 60 -o a.svg", "draw 90 --level 60 -o a.png",
		"draw 95.8 --level 18 --pair 114167,179694 -o a.pdf", "draw 95.8 --level 10000 --pair 114167,179694 -o a.svg",
	} {
		r := l.measure(product, args)
		if _, name, ok := strings.Cut(args, " -o "); ok {
			r.output = filepath.Join(l.dir, name)
		}
		fmt.Printf("| `%s` | %v | %s |\n", args, r, size(r.output))
	}
}
