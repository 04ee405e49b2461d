package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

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

// addFoldsOrAny adds --folds to a command that can speak of all foldings at once.
func addFoldsOrAny(cmd *cobra.Command) *curve.Folds {
	return flag[curve.Folds]{
		name: "folds", placeholder: "WORD", usage: foldsUsage + `; "any" means all foldings`,
		completions: []string{"L", "LR", string(curve.AnyFolds)},
		parse: func(text string) (curve.Folds, error) {
			return parseFolds(text, ", or any for all foldings at once")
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
