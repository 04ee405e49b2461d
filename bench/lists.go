//go:build linux

package main

import "fmt"

// A list is an angle and a level.
type list struct{ angle, level string }

func (l list) args() string { return fmt.Sprintf("list %s --level %s", l.angle, l.level) }

func (l list) as(format string) job { return ours(l.args() + " --format " + format) }

func (l list) on(peer string) job { return job{program: peer, args: l.angle + " " + l.level} }

func besideGrid(l *lab) {
	if !l.buildGrid() {
		return
	}
	header("job, as CSV", product, "grid", "speed-up", "rows", "the grid's rows")
	for _, list := range []list{
		{"91", "23"}, {"90", "20"}, {"85", "18"}, {"75", "16"}, {"60", "12"}, {"45", "11"},
		{"89.9", "19"}, {"67.3", "14"}, {"20", "11"},
	} {
		r := l.compare(list.as("csv"), list.on(gridPeer))
		row(code(list.args()), r[0], r[1], r[0].speedUp(r[1]), l.rows(r[0]), l.rows(r[1]))
	}
}

func (l *lab) rows(r result) string { return l.shell(`grep -c '^[0-9]' "$1"`, r.output) }

func formats(l *lab) {
	header("job", "CSV", "text", "JSON", "CSV on one core")
	for _, list := range []list{{"90", "20"}, {"75", "16"}} {
		r := l.compare(list.as("csv"), list.as("text"), list.as("json"), onOneCore(list.as("csv")))
		row(code(list.args()), r[0], r[1], r[2], r[3])
	}
}

func besideGEOS(l *lab) {
	if !l.buildGEOS() {
		return
	}
	version, _ := l.tool("asking GEOS for its version", l.path(geosPeer))
	header("job, as CSV", product, version, "speed-up", "GEOS's answer")
	for _, list := range []list{{"91", "20"}, {"75", "14"}} {
		r := l.compare(list.as("csv"), list.on(geosPeer))
		row(code(list.args()), r[0], r[1], r[0].speedUp(r[1]), l.differences(r[0], r[1]))
	}
}

// differences says how a peer's pairs of edges differ from the right ones.
func (l *lab) differences(right, peer result) string {
	return l.shell(`
		for list; do grep '^[0-9]' "$list" | cut -d, -f1,2 | sort >"$list.pairs"; done
		missed=$(comm -23 "$1.pairs" "$2.pairs" | wc -l)
		invented=$(comm -13 "$1.pairs" "$2.pairs" | wc -l)
		echo "misses $missed of $(wc -l <"$1.pairs"), invents $invented"`,
		right.output, peer.output)
}
