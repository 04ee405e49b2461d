package cli

import (
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// addLevel adds --level, or -n, for a command that takes every level.
func addLevel(cmd *cobra.Command, usage string) *int {
	return addLevelUpTo(cmd, limits.Level, usage)
}

func addLevelUpTo(cmd *cobra.Command, most int, usage string) *int {
	f := &oneLevelFlag{wholeFlag{name: "level", most: most}, cmd}
	cmd.Flags().VarP(f, "level", "n", usage)
	return &f.value
}

// A oneLevelFlag is --level for a command that works on the edges of one polygon.
type oneLevelFlag struct {
	wholeFlag
	cmd *cobra.Command
}

func (f *oneLevelFlag) Set(text string) error {
	if word := strings.ToLower(strings.TrimSpace(text)); word == "limit" || word == "all" {
		return badinput.Errorf("--level %s goes only with check, atlas and threshold: "+
			"%s needs a whole number from 0 to %d", word, f.cmd.Name(), f.most)
	}
	return f.wholeFlag.Set(text)
}

// A levelsFlag is --level for a command that gives verdicts: one level, all, or the limit.
type levelsFlag struct {
	level *int
	limit bool
}

func addLevels(cmd *cobra.Command, usage string) *levelsFlag {
	f := new(levelsFlag)
	cmd.Flags().VarP(f, "level", "n", usage)
	offerCompletions(cmd, "level", "limit")
	return f
}

func (f *levelsFlag) Type() string { return "N" }

func (f *levelsFlag) String() string {
	switch {
	case f.limit:
		return "limit"
	case f.level != nil:
		return strconv.Itoa(*f.level)
	}
	return "all"
}

func (f *levelsFlag) Set(text string) error {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "all":
		*f = levelsFlag{}
		return nil
	case "limit":
		*f = levelsFlag{limit: true}
		return nil
	case "inf", "infinity", "infinite", "∞":
		return badinput.Errorf("--level %s has two readings: leave out --level for all levels at once, "+
			"or give --level limit for the limit curve", strings.TrimSpace(text))
	}
	level, err := parseWhole(text)
	if err != nil {
		return badinput.Errorf("--level cannot be %s: give a whole number from 0 to %d, or limit",
			badinput.Quote(strings.TrimSpace(text)), limits.Level)
	}
	*f = levelsFlag{level: &level}
	return limits.Check("--level", level, 0, limits.Level)
}
