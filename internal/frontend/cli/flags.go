package cli

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// wholeFlag is a decimal integer flag with a range.
type wholeFlag struct {
	name               string
	value, least, most int
}

func (f *wholeFlag) String() string { return strconv.Itoa(f.value) }
func (f *wholeFlag) Type() string   { return "N" }

func (f *wholeFlag) Set(text string) error {
	n, err := parseWhole(text)
	if err != nil {
		return badinput.Errorf("--%s cannot be %s: give a whole number from %d to %d",
			f.name, badinput.Quote(strings.TrimSpace(text)), f.least, f.most)
	}
	f.value = n
	return limits.Check("--"+f.name, n, f.least, f.most)
}

// parseWhole reads a decimal integer, such as 1000 or 1_000.
func parseWhole(text string) (int, error) {
	return strconv.Atoi(strings.ReplaceAll(strings.TrimSpace(text), "_", ""))
}

// addWhole adds an integer flag that refuses values outside [least, most].
func addWhole(cmd *cobra.Command, name string, value, least, most int, usage string) *int {
	f := &wholeFlag{name, value, least, most}
	cmd.Flags().Var(f, name, usage)
	return &f.value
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
		return badinput.Errorf("--%s cannot be %s: give one of %s",
			f.name, badinput.Quote(text), strings.Join(f.choices, ", "))
	}
	return nil
}

// addChoice adds a flag that takes one of choices, and completes them.
func addChoice(cmd *cobra.Command, name, value, usage string, choices ...string) *string {
	f := &choiceFlag{name, value, choices}
	cmd.Flags().Var(f, name, usage)
	offerCompletions(cmd, name, choices...)
	if name == "format" {
		addFormatShortcuts(cmd, choices)
	}
	return &f.value
}

// offerCompletions has the shell offer these values for a flag.
func offerCompletions(cmd *cobra.Command, name string, values ...string) {
	complete := cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, complete))
}

// addFormatShortcuts lets --json stand for --format json, and so for each format.
func addFormatShortcuts(cmd *cobra.Command, formats []string) {
	flags := cmd.Flags()
	for _, format := range formats {
		flags.BoolFunc(format, "", func(value string) error {
			if value != "true" {
				return badinput.Errorf("--%s takes no value: choose with --format", format)
			}
			return flags.Set("format", format)
		})
		flags.Lookup(format).Hidden = true
	}
}

// addFormat adds --format with text, json and any further formats.
func addFormat(cmd *cobra.Command, further ...string) *string {
	formats := append([]string{"text", "json"}, further...)
	return addChoice(cmd, "format", "text", "how to print the result", formats...)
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
	return &a, limits.CheckMagnitude(level, a.Degrees())
}
