package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
)

var requiredLevel = hint.Required("level", "N")

// addLevel adds --level, or -n, to a command that works on one polygon of any level.
func addLevel(cmd *cobra.Command, usage string) *int {
	return addLevelUpTo(cmd, limits.Level, usage)
}

func addLevelUpTo(cmd *cobra.Command, most int, usage string) *int {
	return flag[int]{
		name: "level", letter: "n", placeholder: "N", usage: usage,
		parse: func(text string) (int, error) {
			if word := strings.ToLower(strings.TrimSpace(text)); word == "limit" || word == "all" {
				return 0, badinput.Errorf("--level %s goes only with check, atlas and threshold: "+
					"%s needs a whole number from 0 to %d", word, cmd.Name(), most)
			}
			return parseWholeIn("level", text, 0, most)
		},
	}.addTo(cmd)
}

// levels is what a verdict speaks of: one level, the limit curve, or else all levels.
type levels struct {
	level *int
	limit bool
}

// addLevels adds --level, or -n, to a command that gives verdicts.
func addLevels(cmd *cobra.Command, usage string) *levels {
	return flag[levels]{
		name: "level", letter: "n", placeholder: "N", usage: usage, completions: []string{"limit"},
		text: "all", parse: parseLevels,
	}.addTo(cmd)
}

func parseLevels(text string) (levels, error) {
	switch word := strings.ToLower(strings.TrimSpace(text)); word {
	case "all":
		return levels{}, nil
	case "limit":
		return levels{limit: true}, nil
	case "inf", "infinity", "infinite", "∞":
		return levels{}, badinput.Errorf("--level %s has two readings: leave out --level for all levels "+
			"at once, or give --level limit for the limit curve", word)
	}
	level, err := parseWhole(text)
	if err != nil {
		return levels{}, cannotBe("level", text, "a whole number from 0 to %d, or limit", limits.Level)
	}
	return levels{level: &level}, limits.Check("--level", level, 0, limits.Level)
}
