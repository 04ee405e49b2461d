package cli

import (
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A timeoutFlag is a time above 0. A bare number means seconds.
type timeoutFlag struct {
	limit time.Duration // 0 if there is none
}

// addTimeout adds --timeout.
func addTimeout(cmd *cobra.Command, usage string) *timeoutFlag {
	f := new(timeoutFlag)
	cmd.Flags().Var(f, "timeout", usage)
	return f
}

// addSearchTimeout adds --timeout to a command that can report a part of its answer.
func addSearchTimeout(cmd *cobra.Command) *timeoutFlag {
	return addTimeout(cmd, "stop the search after `TIME`, such as 30s or 5m, and keep what is proved")
}

func (f *timeoutFlag) Type() string { return "TIME" }

func (f *timeoutFlag) String() string {
	if f.limit == 0 {
		return ""
	}
	return f.limit.String()
}

func (f *timeoutFlag) Set(text string) error {
	withUnit := strings.TrimSpace(text)
	if _, err := strconv.ParseFloat(withUnit, 64); err == nil {
		withUnit += "s"
	}
	limit, err := time.ParseDuration(withUnit)
	if err != nil || limit <= 0 {
		return badinput.Errorf("--timeout cannot be %s: give a time above 0, such as 30s or 5m", badinput.Quote(text))
	}
	f.limit = limit
	return nil
}

// start returns a context that ends with ctx, or when the time is up.
func (f *timeoutFlag) start(ctx context.Context) (context.Context, context.CancelFunc) {
	if f.limit == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, f.limit)
}
