package hint

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// An attempt is a command line as it was typed, or as it may have been meant.
type attempt struct {
	cmd      *cobra.Command
	args     []string
	added    []string // flags and their values, beside those that were typed
	required []Argument
}

// check refuses more than so many arguments, a range for an angle, and a missing flag.
func (a attempt) check(most int) error {
	if len(a.args) > most {
		return a.tooMany(most)
	}
	if takes(a.cmd, anAngle) && !takes(a.cmd, aRange) && isWideRange(a.args[0]) {
		return badinput.Errorf("%s takes one angle, not a range: give one, or try %s",
			a.cmd.Name(), CommandLine("atlas", a.args[0]))
	}
	for _, required := range a.required {
		if a.lacks(required.flag) {
			return badinput.Errorf("--%s is missing: write %s", required.flag, a)
		}
	}
	return nil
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
	if a.lacks("angles") && isRange(a.args[0]) && isRange(a.args[1]) {
		return badinput.Errorf("unexpected argument %s: check takes one angle or range; "+
			"put several in a file, one to a line, and write dragoncross check --angles FILE", unexpected)
	}
	if most > 0 && isRange(strings.Join(a.args[most-1:], " ")) {
		a.args = append(slices.Clone(a.args[:most-1]), strings.Join(a.args[most-1:], " "))
		return badinput.Errorf("unexpected argument %s: put quotes round anything that has spaces, as in %s",
			unexpected, a)
	}
	return badinput.Errorf("unexpected argument %s: write %s", unexpected, usage(a.cmd))
}

// withRange reads "95 96", "95 to 96" or "[95, 96]", in the place of the last argument, as a range.
func (a attempt) withRange(most int) (attempt, bool) {
	if !takes(a.cmd, aRange) {
		return a, false
	}
	from, rest := a.args[most-1], a.args[most:]
	if len(rest) > 1 && slices.Contains([]string{"to", "..", "-", "–"}, rest[0]) {
		rest = rest[1:]
	}
	joined := strings.Trim(from, "[(,;") + ".." + strings.Trim(rest[0], ")]")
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
	if a.lacks(word) && flagWithValue(a.cmd, "--"+word) != nil {
		return word
	}
	return ""
}

// flagFor returns the first flag that is not given yet and claims a value, or else "".
func (a attempt) flagFor(value string) string {
	name := ""
	flags := a.cmd.Flags()
	flags.SortFlags = false
	defer func() { flags.SortFlags = true }()
	flags.VisitAll(func(flag *pflag.Flag) {
		claimant, ok := flag.Value.(Claimant)
		if name == "" && ok && a.lacks(flag.Name) && claimant.Claims(value) {
			name = flag.Name
		}
	})
	return name
}

// String spells the command line, with a sample for each required flag that it lacks.
func (a attempt) String() string {
	words := slices.Concat([]string{a.cmd.Name()}, a.args, a.added, typedFlags(a.cmd))
	for _, required := range a.required {
		if a.lacks(required.flag) {
			words = append(words, "--"+required.flag, required.sample)
		}
	}
	return CommandLine(words...)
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
