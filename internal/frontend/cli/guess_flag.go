package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// flagGuesses returns the words that a newcomer may try for a flag.
func flagGuesses() map[string]string {
	return map[string]string{
		"level":       "l n levels iteration iterations iter order depth generation generations",
		"folds":       "word sequence folding pattern",
		"digits":      "d precision places decimals",
		"format":      "f type",
		"output":      "o out file save",
		"certificate": "c cert proof",
		"angles":      "i input file",
		"angle":       "a alpha",
		"timeout":     "t time",
		"limit":       "max first head",
		"size":        "width height pixels",
		"pair":        "edges",
		"port":        "p",
	}
}

// explainFlagError words an error of the flag parser.
func explainFlagError(cmd *cobra.Command, err error) error {
	if badinput.Is(err) {
		return errors.Unwrap(err) // our own message, without the flag parser's preface
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return badinput.Errorf("%w; see %s --help", err, cmd.CommandPath())
	}
	name, dashes := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, dashes = letters, "-"
	}
	return badinput.Errorf("unknown flag %s: %s", badinput.Quote(dashes+name), flagAdvice(cmd, name))
}

// flagAdvice says what to write in place of a flag that a command does not have.
func flagAdvice(cmd *cobra.Command, name string) string {
	has := func(flag string) bool { return cmd.Flags().Lookup(flag) != nil }
	among := func(words string) bool { return slices.Contains(strings.Fields(words), name) }
	usage := cmd.Root().Name() + " " + cmd.Use
	switch {
	case !cmd.HasParent():
		return "no command is given; " + startWithCommand
	case among("a angle alpha degrees") && strings.Contains(cmd.Use, "ANGLE"):
		return "the angle needs no flag; write " + usage
	case among("range from to min max") && strings.Contains(cmd.Use, "RANGE"):
		return "a range needs no flag; write " + usage + ", with a RANGE such as 95..96"
	case among("i j pair edges") && strings.Contains(cmd.Use, " I J"):
		return "the edges need no flag; write " + usage
	case among("folds") && cmd.GroupID == paperGroup:
		return cmd.Name() + " follows the paper, and so stays with the dragon; pair, list and draw take --folds"
	case among("folds level") && cmd.Name() == "verify":
		return "the certificate itself says which curve it speaks of"
	case among("svg png pdf") && has("output"):
		return fmt.Sprintf("the name of the file chooses its kind, as in --output figure.%s", name)
	case among("json csv latex markdown text") && has("format"):
		return fmt.Sprintf("%s has --format %s", cmd.Name(), cmd.Flags().Lookup("format").Value.Type())
	case among("o out output") && !has("output") && has("certificate"):
		return "save the result with > FILE, or its proof with --certificate FILE"
	case among("o out output") && !has("output") && has("format"):
		return "save the result with > FILE"
	}
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	if near := nearest(name, names, flagGuesses()); len(near) > 0 {
		return "try --" + strings.Join(near, " or --")
	}
	return "see " + cmd.CommandPath() + " --help"
}
