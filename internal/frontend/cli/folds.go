package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A foldsFlag is --folds. Its word stays empty, which is the dragon, unless it is given.
type foldsFlag struct {
	cmd      *cobra.Command
	word     curve.Folds
	takesAny bool
}

const foldsUsage = "fold by a `WORD` of L and R, repeated (default L, the dragon)"

// addFolds adds --folds to a command that works on one curve.
func addFolds(cmd *cobra.Command) *curve.Folds {
	f := &foldsFlag{cmd: cmd}
	cmd.Flags().Var(f, "folds", foldsUsage)
	offerCompletions(cmd, "folds", "L", "LR")
	return &f.word
}

// addFoldsOrAny adds --folds to a command that can speak of all foldings at once.
func addFoldsOrAny(cmd *cobra.Command) *curve.Folds {
	f := &foldsFlag{cmd: cmd, takesAny: true}
	cmd.Flags().Var(f, "folds", foldsUsage+`; "any" means all foldings`)
	offerCompletions(cmd, "folds", "L", "LR", string(curve.AnyFolds))
	return &f.word
}

func (f *foldsFlag) Type() string   { return "WORD" }
func (f *foldsFlag) String() string { return string(f.word) }

func (f *foldsFlag) Set(text string) error {
	word, err := curve.ParseFolds(text)
	if err != nil {
		return badinput.Errorf("%w%s", err, f.advice(strings.TrimSpace(text)))
	}
	if word == curve.AnyFolds && !f.takesAny {
		return badinput.Errorf("--folds any goes only with check, atlas and threshold: "+
			"%s needs one folding, such as --folds LLR", f.cmd.Name())
	}
	f.word = word
	return nil
}

// advice ends the message about a bad word.
func (f *foldsFlag) advice(text string) string {
	_, err := parseWhole(text)
	switch {
	case err == nil && f.cmd.Name() != "threshold":
		return "; the number of folds is --level"
	case f.takesAny:
		return ", or any for all foldings at once"
	}
	return ""
}
