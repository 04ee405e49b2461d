package hint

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

// FlagError words an error of the flag parser.
func FlagError(cmd *cobra.Command, err error) error {
	if badinput.Is(err) {
		return errors.Unwrap(err) // our own message, without the flag parser's preface
	}
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return missingValue(missing.GetFlag())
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

func missingValue(flag *pflag.Flag) error {
	placeholder, _ := pflag.UnquoteUsage(flag)
	return badinput.Errorf("--%s lacks its value: write --%[1]s %s", flag.Name, placeholder)
}

// flagAdvice says what to write in place of a flag that a command does not have.
func flagAdvice(cmd *cobra.Command, name string) string {
	has := func(flag string) bool { return cmd.Flags().Lookup(flag) != nil }
	among := func(words string) bool { return slices.Contains(strings.Fields(words), name) }
	switch {
	case !cmd.HasParent():
		return "no command is given; " + startWithCommand
	case among("a angle alpha degrees") && takes(cmd, anAngle):
		return "the angle needs no flag; write " + usage(cmd)
	case among("range from to min max") && takes(cmd, aRange):
		return "a range needs no flag; write " + usage(cmd) + ", with a RANGE such as 95..96"
	case among("i j pair edges") && takes(cmd, twoEdges):
		return "the edges need no flag; write " + usage(cmd)
	case cmd.Annotations["--"+name] != "":
		return cmd.Annotations["--"+name]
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
