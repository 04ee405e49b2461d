package cli

import (
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
)

// respell rewrites those first guesses at a command line that have only one reading, so
// that they simply work. The others get the right command in their error message: see
// the files guess_*.go.
func respell(root *cobra.Command, args []string) []string {
	if len(args) == 0 || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return args
	}
	args = slices.Clone(args)
	for n, arg := range args {
		args[n] = shieldNegative(arg)
	}
	switch args[0] {
	case "version", "-version", "-V":
		args[0] = "--version"
	case "?", "/?":
		args[0] = "--help"
	}
	cmd, _, err := root.Find(args)
	if err != nil && looksLikeAngles(args[0]) {
		return respell(root, slices.Insert(args, 0, "check"))
	}
	return respellFor(cmd, args)
}

// shieldNegative turns "-5" into " -5", which the flag parser leaves alone, so
// that the error is about the number and not about an unknown flag.
func shieldNegative(arg string) string {
	if len(arg) > 1 && arg[0] == '-' && strings.ContainsRune("0123456789.", rune(arg[1])) {
		return " " + arg
	}
	return arg
}

// looksLikeAngles reports whether text is an angle or a range, or only has the
// characters of one, as 200 does.
func looksLikeAngles(text string) bool {
	return isRange(text) || text != "" && strings.Trim(text, "0123456789.,-° ") == ""
}

// isRange reports whether text is a range of angles, or one angle.
func isRange(text string) bool {
	_, err := angle.ParseRange(text)
	return err == nil
}

// respellFor mends the dashes of a command's flags, and the spelling of its pair of edges.
func respellFor(cmd *cobra.Command, args []string) []string {
	plain := 0 // arguments so far that are neither a flag nor its value; the first names the command
	for n := 0; n < len(args) && args[n] != "--"; n++ {
		args[n] = mendDashes(cmd, args[n])
		switch {
		case args[n] == "--pair":
			args = respellPair(args, n+1, func(i, j string) []string { return []string{i + "," + j} })
			n++
		case takesValue(cmd, args[n]):
			n++
		case !strings.HasPrefix(args[n], "-"):
			plain++
			if plain == 2 && strings.Contains(cmd.Use, " I J") {
				args = respellPair(args, n, func(i, j string) []string { return []string{i, j} })
			}
		}
	}
	return args
}

// mendDashes reads -level as --level, and so the long dashes that a word processor makes.
func mendDashes(cmd *cobra.Command, arg string) string {
	if arg == "-?" {
		return "--help"
	}
	bare := strings.TrimLeft(arg, "-–—−")
	name, _, _ := strings.Cut(bare, "=")
	if bare != arg && (name == "help" || cmd.Flags().Lookup(name) != nil) {
		return "--" + bare
	}
	return arg
}

// takesValue reports whether arg is a flag whose value is the next argument.
func takesValue(cmd *cobra.Command, arg string) bool {
	if name, ok := strings.CutPrefix(arg, "--"); ok {
		flag := cmd.Flags().Lookup(name)
		return flag != nil && flag.NoOptDefVal == ""
	}
	if letter, ok := strings.CutPrefix(arg, "-"); ok && len(letter) == 1 {
		flag := cmd.Flags().ShorthandLookup(letter)
		return flag != nil && flag.NoOptDefVal == ""
	}
	return false
}

// respellPair looks for two indices from args[start] on, written as I J, I,J, (I, J) or
// I and J, and spells them anew.
func respellPair(args []string, start int, spell func(i, j string) []string) []string {
	pair := regexp.MustCompile(`^[(\[ ]*(\d\w*)(?: *[,;] *| +and +| +)(\d\w*)[)\] ]*$`)
	thousands := regexp.MustCompile(`^\d{1,3},\d{3} \d{1,3}(,\d{3})+$`)
	if start+2 <= len(args) && thousands.MatchString(strings.Join(args[start:start+2], " ")) {
		return args // 114,167 179,694 is not four numbers
	}
	for end := start + 1; end <= min(start+3, len(args)); end++ {
		if found := pair.FindStringSubmatch(strings.Join(args[start:end], " ")); found != nil {
			return slices.Replace(args, start, end, spell(found[1], found[2])...)
		}
	}
	return args
}
