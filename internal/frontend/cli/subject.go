package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

// subjectFlags choose the curve that a verdict speaks of: --level and --folds.
type subjectFlags struct {
	levels *report.Subject
	folds  *curve.Folds
}

func addSubject(cmd *cobra.Command, levelUsage string) subjectFlags {
	return subjectFlags{addLevels(cmd, levelUsage), flag[curve.Folds]{
		name: "folds", placeholder: "WORD", usage: foldsUsage + `; "any" means all foldings`,
		completions: []string{"L", "LR", string(curve.AnyFolds)},
		parse: func(text string) (curve.Folds, error) {
			return parseFolds(text, ", or any for all foldings at once")
		},
	}.addTo(cmd)}
}

func (f subjectFlags) read() report.Subject {
	return report.Subject{Level: f.levels.Level, Limit: f.levels.Limit, Folds: *f.folds}
}

// proofOptions asks package proof about a subject.
func proofOptions(subject report.Subject, progress func(done float64)) proof.Options {
	return proof.Options{Level: subject.Level, Limit: subject.Limit, Folds: subject.Folds, Progress: progress}
}

var requiredLevel = hint.Required("level", "N")

// addLevel adds --level, or -n, to a command that works on one polygon of any level.
func addLevel(cmd *cobra.Command, usage string) *int {
	return addLevelUpTo(cmd, limits.Level, usage)
}

func addLevelUpTo(cmd *cobra.Command, most int, usage string) *int {
	return flag[int]{
		name: "level", letter: "n", placeholder: "N", usage: usage,
		parse: func(text string) (int, error) {
			if strings.EqualFold(strings.TrimSpace(text), "limit") {
				return 0, badinput.Errorf("--level limit goes only with check, atlas and threshold: "+
					"%s needs a whole number from 0 to %d", cmd.Name(), most)
			}
			return parseWholeIn("level", text, 0, most)
		},
	}.addTo(cmd)
}

// addLevels adds --level, or -n, to a command that speaks of one level, of all, or of the limit curve.
func addLevels(cmd *cobra.Command, usage string) *report.Subject {
	return flag[report.Subject]{
		name: "level", letter: "n", placeholder: "N", usage: usage, completions: []string{"limit"},
		text: "all", parse: parseLevels,
	}.addTo(cmd)
}

func parseLevels(text string) (report.Subject, error) {
	switch word := strings.ToLower(strings.TrimSpace(text)); word {
	case "all":
		return report.Subject{}, nil
	case "limit":
		return report.Subject{Limit: true}, nil
	case "inf", "infinity", "infinite", "∞":
		return report.Subject{}, badinput.Errorf("--level %s has two readings: leave out --level for all levels "+
			"at once, or give --level limit for the limit curve", word)
	}
	level, err := parseWhole(text)
	if err != nil {
		return report.Subject{}, cannotBe("level", text, "a whole number from 0 to %d, or limit", limits.Level)
	}
	return report.Subject{Level: &level}, limits.Check("--level", level, 0, limits.Level)
}

const foldsUsage = "fold by a WORD of L and R, repeated (default L, the dragon)"

// addFolds adds --folds to a command that works on one curve. Unless it is given, the word
// stays empty, which is the dragon.
func addFolds(cmd *cobra.Command) *curve.Folds {
	return flag[curve.Folds]{
		name: "folds", placeholder: "WORD", usage: foldsUsage, completions: []string{"L", "LR"},
		parse: func(text string) (curve.Folds, error) {
			word, err := parseFolds(text, "")
			if word == curve.AnyFolds {
				return "", badinput.Errorf("--folds any goes only with check, atlas and threshold: "+
					"%s needs one folding, such as --folds LLR", cmd.Name())
			}
			return word, err
		},
	}.addTo(cmd)
}

// parseFolds reads a fold word. The advice ends the message about a bad one.
func parseFolds(text, advice string) (curve.Folds, error) {
	word, err := curve.ParseFolds(text)
	if err == nil {
		return word, nil
	}
	if _, err := parseWhole(text); err == nil {
		advice = "; the number of folds is --level"
	}
	return "", badinput.Errorf("%w%s", err, advice)
}
