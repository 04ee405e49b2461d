package cli

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
)

// shieldNegatives turns "-5" into " -5", which the flag parser leaves alone, so
// that the error is about the number and not about an unknown flag.
func shieldNegatives(args []string) []string {
	shielded := append([]string{}, args...)
	for i, arg := range args {
		if len(arg) > 1 && arg[0] == '-' && strings.ContainsRune("0123456789.", rune(arg[1])) {
			shielded[i] = " " + arg
		}
	}
	return shielded
}

// expect checks the number of arguments, and that the named flags are given.
func expect(least, most int, flags ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		usage := cmd.Root().Name() + " " + cmd.Use
		switch {
		case len(args) < least:
			return guard.Errorf("an argument is missing: write %s", usage)
		case len(args) > most:
			return guard.Errorf("unexpected argument %s: write %s, with quotes round anything that has spaces", guard.Quote(args[most]), usage)
		}
		for _, name := range flags {
			if !cmd.Flags().Changed(name) {
				return guard.Errorf("--%s is missing: write %s", name, usage)
			}
		}
		return nil
	}
}

// wholeFlag is a decimal integer flag with a range.
type wholeFlag struct {
	name               string
	value, least, most int
}

func (f *wholeFlag) String() string { return strconv.Itoa(f.value) }
func (f *wholeFlag) Type() string   { return "N" }

func (f *wholeFlag) Set(text string) error {
	n, err := strconv.Atoi(strings.ReplaceAll(strings.TrimSpace(text), "_", ""))
	if err != nil {
		return guard.Errorf("--%s cannot be %s: give a whole number from %d to %d", f.name, guard.Quote(strings.TrimSpace(text)), f.least, f.most)
	}
	f.value = n
	return guard.Check("--"+f.name, n, f.least, f.most)
}

// addWhole adds an integer flag that refuses values outside [least, most].
func addWhole(cmd *cobra.Command, name string, value, least, most int, usage string) *int {
	f := &wholeFlag{name, value, least, most}
	cmd.Flags().Var(f, name, usage)
	return &f.value
}

// addLevel adds --level.
func addLevel(cmd *cobra.Command, usage string) *int {
	return addWhole(cmd, "level", 0, 0, guard.Level, usage)
}

// choiceFlag is a flag that takes one of a few words.
type choiceFlag struct {
	name, value string
	choices     []string
}

func (f *choiceFlag) String() string { return f.value }
func (f *choiceFlag) Type() string   { return strings.Join(f.choices, "|") }

func (f *choiceFlag) Set(text string) error {
	f.value = strings.ToLower(strings.TrimSpace(text))
	if !slices.Contains(f.choices, f.value) {
		return guard.Errorf("--%s cannot be %s: give one of %s", f.name, guard.Quote(text), strings.Join(f.choices, ", "))
	}
	return nil
}

// addChoice adds a flag that takes one of choices, and completes them.
func addChoice(cmd *cobra.Command, name, value, usage string, choices ...string) *string {
	f := &choiceFlag{name, value, choices}
	cmd.Flags().Var(f, name, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
	return &f.value
}

// addFormat adds --format with text, json and any further formats.
func addFormat(cmd *cobra.Command, further ...string) *string {
	return addChoice(cmd, "format", "text", "how to print the result", append([]string{"text", "json"}, further...)...)
}

// readAngleFlag reads --angle, for coordinates at a level. It returns nil if the
// flag is not given.
func readAngleFlag(cmd *cobra.Command, level int) (*angle.Angle, error) {
	flag := cmd.Flags().Lookup("angle")
	if !flag.Changed {
		return nil, nil
	}
	a, err := angle.Parse(flag.Value.String())
	if err != nil {
		return nil, err
	}
	return &a, guard.CheckMagnitude(level, a.Degrees())
}
