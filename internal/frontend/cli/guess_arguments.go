package cli

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// expect checks the number of arguments, and that the required flags are given. Where
// it can, its error has the command line that was meant.
func expect(least, most int, required ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return badinput.Errorf("an argument is missing: write %s %s", cmd.Root().Name(), cmd.Use)
		}
		typed := attempt{cmd: cmd, args: args, required: required}
		if len(args) > most {
			return typed.tooMany(most)
		}
		if strings.Contains(cmd.Use, " ANGLE ") && strings.Contains(args[0], "..") && isRange(args[0]) {
			return badinput.Errorf("%s takes one angle, not a range: give one, or try %s",
				cmd.Name(), commandLine("atlas", args[0]))
		}
		for _, name := range required {
			if !cmd.Flags().Changed(name) {
				return badinput.Errorf("--%s is missing: write %s", name, typed)
			}
		}
		return nil
	}
}

// An attempt is a command line as it was typed, or as it may have been meant.
type attempt struct {
	cmd      *cobra.Command
	args     []string
	added    []string // flags and their values, beside those that were typed
	required []string
}

// tooMany refuses the arguments past the first few, and offers each reading of them.
func (a attempt) tooMany(most int) error {
	unexpected := badinput.Quote(strings.TrimSpace(a.args[most]))
	var offers []string
	if meant, ok := a.withRange(most); ok {
		offers = append(offers, meant.String())
	}
	if meant, ok := a.withFlags(most); ok {
		offers = append(offers, meant.String())
	}
	if len(offers) > 0 {
		return badinput.Errorf("unexpected argument %s: write %s", unexpected, strings.Join(offers, ", or "))
	}
	for _, joined := range [][2]string{{"range", "95..96"}, {"size", "800x600"}, {"window", "0.5,-0.2,0.1"}} {
		if name, sample := joined[0], joined[1]; a.cmd.Flags().Changed(name) {
			return badinput.Errorf("unexpected argument %s: if it belongs to --%s, join the parts, as in --%[2]s %s",
				unexpected, name, sample)
		}
	}
	if a.cmd.Name() == "check" && isRange(a.args[0]) && isRange(a.args[1]) {
		return badinput.Errorf("unexpected argument %s: check takes one angle or range; "+
			"put several in a file, one to a line, and write dragoncross check --angles FILE", unexpected)
	}
	if most > 0 && isRange(strings.Join(a.args[most-1:], " ")) {
		a.args = append(slices.Clone(a.args[:most-1]), strings.Join(a.args[most-1:], " "))
		return badinput.Errorf("unexpected argument %s: put quotes round anything that has spaces, as in %s",
			unexpected, a)
	}
	return badinput.Errorf("unexpected argument %s: write %s %s", unexpected, a.cmd.Root().Name(), a.cmd.Use)
}

// withRange reads "95 96" or "95 to 96", in the place of the last argument, as a range.
func (a attempt) withRange(most int) (attempt, bool) {
	if !strings.Contains(a.cmd.Use, "RANGE") {
		return a, false
	}
	from, rest := a.args[most-1], a.args[most:]
	if len(rest) > 1 && slices.Contains([]string{"to", "..", "-", "–"}, rest[0]) {
		rest = rest[1:]
	}
	joined := from + ".." + rest[0]
	if !isRange(joined) {
		return a, false
	}
	// Three rising angles are more likely a list than a range and a level.
	if len(rest) > 1 && isRange(rest[0]+".."+rest[1]) {
		return a, false
	}
	a.args = slices.Concat(a.args[:most-1], []string{joined}, rest[1:])
	return a.withFlags(most)
}

// withFlags reads each argument past the first few as the value of a flag.
func (a attempt) withFlags(most int) (attempt, bool) {
	spare := a.args[most:]
	a.args = a.args[:most]
	for len(spare) > 0 {
		name, value := a.flagFor(spare[0]), spare[0]
		if before, after, ok := strings.Cut(value, "="); ok {
			name, value = a.flagNamed(before), after
		} else if named := a.flagNamed(value); named != "" && len(spare) > 1 {
			name, value, spare = named, spare[1], spare[1:]
		}
		if name == "" {
			return a, false
		}
		a.added = slices.Concat(a.added, []string{"--" + name, value})
		spare = spare[1:]
	}
	return a, true
}

// lacks reports whether the command has a flag that is not given yet.
func (a attempt) lacks(name string) bool {
	flag := a.cmd.Flags().Lookup(name)
	return flag != nil && !flag.Changed && !slices.Contains(a.added, "--"+name)
}

// flagNamed returns the flag that a word without dashes names, as in "level 18" or
// "n=18", or else "".
func (a attempt) flagNamed(word string) string {
	if word == "n" {
		word = "level"
	}
	if a.lacks(word) && takesValue(a.cmd, "--"+word) {
		return word
	}
	return ""
}

// flagFor returns the flag that a value most likely belongs to, or else "".
func (a attempt) flagFor(value string) string {
	name := a.cmd.Name()
	extension := strings.ToLower(filepath.Ext(value))
	_, notWhole := strconv.ParseUint(value, 10, 31)
	_, notAngle := angle.Parse(value)
	_, notFolds := fold.Parse(value)
	for _, guess := range []struct {
		flag string
		fits bool
	}{
		{"port", notWhole == nil},
		{"digits", notWhole == nil && name == "threshold"},
		{"level", notWhole == nil && name != "threshold" || value == "limit"},
		{"angle", notAngle == nil},
		{"step", notAngle == nil},
		{"range", notAngle != nil && isRange(value)},
		{"folds", notFolds == nil},
		{"format", a.isChoice("format", value)},
		{"kind", a.isChoice("kind", value)},
		{"certificate", isCertificateName(value)},
		{"output", name == "paper" || slices.Contains([]string{".svg", ".png", ".pdf", ".tex"}, extension)},
	} {
		if guess.fits && a.lacks(guess.flag) {
			return guess.flag
		}
	}
	return ""
}

func (a attempt) isChoice(name, value string) bool {
	flag := a.cmd.Flags().Lookup(name)
	if flag == nil {
		return false
	}
	choice, ok := flag.Value.(*choiceFlag)
	return ok && slices.Contains(choice.choices, value)
}

// String spells the command line, with a sample for each required flag that it lacks.
func (a attempt) String() string {
	samples := map[string]string{"level": "N", "output": "curve.svg", "step": "0.1"}
	words := slices.Concat([]string{a.cmd.Name()}, a.args, a.added, typedFlags(a.cmd))
	for _, name := range a.required {
		if a.lacks(name) {
			words = append(words, "--"+name, samples[name])
		}
	}
	return commandLine(words...)
}

// typedFlags returns the flags that were given, with their values.
func typedFlags(cmd *cobra.Command) []string {
	var words []string
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		switch {
		case flag.Hidden: // it stands for another flag, which it has set
		case flag.NoOptDefVal == flag.Value.String() && flag.NoOptDefVal != "":
			words = append(words, "--"+flag.Name)
		case flag.NoOptDefVal != "":
			words = append(words, "--"+flag.Name+"="+flag.Value.String())
		default:
			words = append(words, "--"+flag.Name, flag.Value.String())
		}
	})
	return words
}
