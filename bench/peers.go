//go:build linux

package main

// onPeer returns the job of a peer, which takes the level without a flag.
func onPeer(peer, command, angle, level string) job {
	return job{program: peer, args: command + " " + angle + " " + level}
}

func atLevel(command, angle, level string) string { return command + " " + angle + " --level " + level }

func listsBesideGrid(l *lab) {
	header("job, as CSV", product, "grid", "speed-up", "the release", "speed-up", "rows", "the grid's rows")
	for _, list := range [][2]string{
		{"91", "23"}, {"90", "20"}, {"89.9", "19"}, {"85", "18"}, {"75", "16"},
		{"67.3", "14"}, {"60", "12"}, {"45", "11"}, {"20", "11"},
	} {
		args := atLevel("list", list[0], list[1])
		csv := ours(args + " --format csv")
		r := l.compare(csv, onPeer(grid, "list", list[0], list[1]), csv.on(release))
		row(code(args), r[0], r[1], r[0].speedUp(r[1]), r[2], r[0].speedUp(r[2]), l.rows(r[0]), l.rows(r[1]))
	}
}

func (l *lab) rows(r result) string { return l.read(`grep -c '^[0-9]' "$1"`, r) }

func countsBesideGrid(l *lab) {
	header("job", product, "grid", "speed-up", "total", "the grid's total")
	for _, angle := range []string{"0.01", "1", "5", "20"} {
		args := atLevel("count", angle, "13")
		r := l.compare(ours(args), onPeer(grid, "count", angle, "13"))
		row(code(args), r[0], r[1], r[0].speedUp(r[1]), l.read(`sed -n 's/^total *//p' "$1"`, r[0]), l.read(`cat "$1"`, r[1]))
	}
}

func (l *lab) geosVersion() string {
	if !l.has(geos) {
		return "GEOS"
	}
	version, _ := l.tool("asking GEOS for its version", l.path(geos))
	return version
}

func listsBesideGEOS(l *lab) {
	const differences = `
		for list; do grep '^[0-9]' "$list" | cut -d, -f1,2 | sort >"$list.pairs"; done
		missed=$(comm -23 "$1.pairs" "$2.pairs" | wc -l)
		invented=$(comm -13 "$1.pairs" "$2.pairs" | wc -l)
		echo "misses $missed of $(wc -l <"$1.pairs"), invents $invented"`
	header("job, as CSV", product, l.geosVersion(), "speed-up", "GEOS's answer")
	for _, list := range [][2]string{{"91", "20"}, {"75", "14"}} {
		args := atLevel("list", list[0], list[1])
		r := l.compare(ours(args+" --format csv"), onPeer(geos, "list", list[0], list[1]))
		row(code(args), r[0], r[1], r[0].speedUp(r[1]), l.read(differences, r...))
	}
}

func clearanceBesideGEOS(l *lab) {
	const firstFraction = `grep -o '0\.[0-9]*' "$1" | head -n 1`
	header("job", product, l.geosVersion(), "speed-up", "clearance", "GEOS's clearance")
	args := atLevel("clearance", "95.88", "20")
	r := l.compare(ours(args), onPeer(geos, "clearance", "95.88", "20"))
	row(code(args), r[0], r[1], r[0].speedUp(r[1]), l.read(firstFraction, r[0]), l.read(firstFraction, r[1]))
	deep := atLevel("clearance", "95.88", "10000")
	row(code(deep), l.measure(ours(deep)), missing, missing, missing, missing)
}
