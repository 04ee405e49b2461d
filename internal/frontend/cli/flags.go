package cli

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// A flag reads its text into a value of the type T.
type flag[T any] struct {
	name, letter string
	placeholder  string // for the value in the help, such as N or FILE
	usage        string
	parse        func(text string) (T, error)
	completions  []string // what the shell offers
	// claims tells whether a stray argument was meant for this flag. If it is nil, every
	// argument is that parse accepts.
	claims func(argument string) bool

	value T      // the default, until the flag is given
	text  string // the value as typed, or the default as the help shows it
}

// addTo gives a command the flag, and returns where its value will be.
func (f flag[T]) addTo(cmd *cobra.Command) *T {
	cmd.Flags().VarP(&f, f.name, f.letter, f.usage)
	if f.completions != nil {
		complete := cobra.FixedCompletions(f.completions, cobra.ShellCompDirectiveNoFileComp)
		cobra.CheckErr(cmd.RegisterFlagCompletionFunc(f.name, complete))
	}
	return &f.value
}

func (f *flag[T]) String() string { return f.text }
func (f *flag[T]) Type() string   { return f.placeholder }

func (f *flag[T]) Set(text string) (err error) {
	f.text = text
	f.value, err = f.parse(text)
	return err
}

// Claims makes the flag a hint.Claimant.
func (f *flag[T]) Claims(argument string) bool {
	if f.claims != nil {
		return f.claims(argument)
	}
	_, err := f.parse(argument)
	return err == nil
}

func claimsNothing(string) bool { return false }

// cannotBe refuses the value of a flag, and says what to give instead.
func cannotBe(name, text, wanted string, args ...any) error {
	args = append([]any{name, badinput.Quote(strings.TrimSpace(text))}, args...)
	return badinput.Errorf("--%s cannot be %s: give "+wanted, args...)
}

// addWhole adds an integer flag that refuses values outside [least, most].
func addWhole(cmd *cobra.Command, name string, value, least, most int, usage string) *int {
	return flag[int]{
		name: name, placeholder: "N", usage: usage, value: value, text: strconv.Itoa(value),
		parse: func(text string) (int, error) { return parseWholeIn(name, text, least, most) },
	}.addTo(cmd)
}

func parseWholeIn(name, text string, least, most int) (int, error) {
	n, err := parseWhole(text)
	if err != nil {
		return 0, cannotBe(name, text, "a whole number from %d to %d", least, most)
	}
	return n, limits.Check("--"+name, n, least, most)
}

// parseWhole reads a decimal integer, such as 1000 or 1_000.
func parseWhole(text string) (int, error) {
	return strconv.Atoi(strings.ReplaceAll(strings.TrimSpace(text), "_", ""))
}

// addChoice adds a flag that takes one of a few words.
func addChoice(cmd *cobra.Command, name, value, usage string, choices ...string) *string {
	if name == "format" {
		addFormatShortcuts(cmd, choices)
	}
	return flag[string]{
		name: name, placeholder: strings.Join(choices, "|"), usage: usage, completions: choices,
		value: value, text: value,
		parse: func(text string) (string, error) {
			choice := strings.ToLower(strings.TrimSpace(text))
			if !slices.Contains(choices, choice) {
				return "", cannotBe(name, text, "one of %s", strings.Join(choices, ", "))
			}
			return choice, nil
		},
	}.addTo(cmd)
}

// addFormat adds --format with text, json and any further formats.
func addFormat(cmd *cobra.Command, further ...string) *string {
	formats := append([]string{"text", "json"}, further...)
	return addChoice(cmd, "format", "text", "how to print the result", formats...)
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

// addPath adds a flag that names a file; --output is also -o. It claims a stray argument
// that has one of the extensions, or any if none is given.
func addPath(cmd *cobra.Command, name, value, usage string, extensions ...string) *string {
	f := flag[string]{
		name: name, placeholder: "FILE", usage: usage, value: value, text: value,
		parse: func(text string) (string, error) { return text, nil },
		claims: func(path string) bool {
			return extensions == nil || slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
		},
	}
	if name == "output" {
		f.letter = "o"
	}
	return f.addTo(cmd)
}

// An angleFlag is --angle, at which a command gives coordinates.
type angleFlag struct{ angle **angle.Angle }

func addAngle(cmd *cobra.Command, usage string) angleFlag {
	return angleFlag{flag[*angle.Angle]{
		name: "angle", placeholder: "A", usage: usage,
		parse: func(text string) (*angle.Angle, error) {
			a, err := angle.Parse(text)
			return &a, err
		},
	}.addTo(cmd)}
}

// at returns the angle, or nil if none is given. It refuses one at which the coordinates of
// the level are too large.
func (f angleFlag) at(level int) (*angle.Angle, error) {
	a := *f.angle
	if a == nil {
		return nil, nil
	}
	return a, limits.CheckMagnitude(level, a.Degrees())
}
