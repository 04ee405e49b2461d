package cli

import (
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

// A timeLimit is the value of a flag such as --timeout, or 0 if there is none.
type timeLimit time.Duration

func addTimeout(cmd *cobra.Command, usage string) *timeLimit {
	return flag[timeLimit]{
		name: "timeout", placeholder: "TIME", usage: usage, claims: claimsNothing,
		parse: func(text string) (timeLimit, error) { return parseTimeLimit("timeout", text) },
	}.addTo(cmd)
}

// addSearchTimeout adds --timeout to a command that can report a part of its answer.
func addSearchTimeout(cmd *cobra.Command) *timeLimit {
	return addTimeout(cmd, "stop the search after TIME, such as 30s or 5m, and keep what is proved")
}

// parseTimeLimit reads 30s, 1h30m, 1min, "2 hours" or 1,5h. A bare number means seconds.
func parseTimeLimit(name, text string) (timeLimit, error) {
	short := strings.NewReplacer(
		" ", "", ",", ".",
		"milliseconds", "ms", "millisecond", "ms", "msecs", "ms", "msec", "ms",
		"seconds", "s", "second", "s", "secs", "s", "sec", "s",
		"minutes", "m", "minute", "m", "mins", "m", "min", "m",
		"hours", "h", "hour", "h", "hrs", "h", "hr", "h",
		"days", "d", "day", "d",
	).Replace(strings.ToLower(text))
	if _, err := strconv.ParseFloat(short, 64); err == nil {
		short += "s"
	}
	if days, rest, ok := strings.Cut(short, "d"); ok { // time.ParseDuration stops at hours
		if n, err := strconv.ParseFloat(days, 64); err == nil {
			short = strconv.FormatFloat(24*n, 'f', -1, 64) + "h" + rest
		}
	}
	limit, err := time.ParseDuration(short)
	if err != nil || limit <= 0 {
		return 0, cannotBe(name, text, "a time above 0 with its unit, such as 30s, 5min or 1h30min")
	}
	return timeLimit(limit), nil
}

func (t timeLimit) String() string { return time.Duration(t).String() }

// start returns a context that ends with ctx, or when the time is up.
func (t timeLimit) start(ctx context.Context) (context.Context, context.CancelFunc) {
	if t == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, time.Duration(t))
}
