package hint

import (
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dragoncross/dragoncross/angle"
)

// Respell rewrites those first guesses at a command line that have only one reading, so that
// they simply work. It refuses a flag that would take the next flag for its value.
func Respell(root *cobra.Command, args []string) ([]string, error) {
	if len(args) == 0 || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return args, nil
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
	if err != nil && LooksLikeAngles(args[0]) {
		return Respell(root, slices.Insert(args, 0, "check"))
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

// LooksLikeAngles reports whether text is an angle or a range, or only has the
// characters of one, as 200 does.
func LooksLikeAngles(text string) bool {
	return isRange(text) || text != "" && strings.Trim(text, "0123456789.,-° ") == ""
}

// isRange reports whether text is a range of angles, or one angle.
func isRange(text string) bool {
	_, err := angle.ParseRange(text)
	return err == nil
}

// isWideRange reports whether text is a range with two different ends.
func isWideRange(text string) bool {
	r, err := angle.ParseRange(text)
	return err == nil && r.From.Cmp(r.To) != 0
}

// respellFor mends the dashes of a command's flags, and the spelling of its pair of edges.
func respellFor(cmd *cobra.Command, args []string) ([]string, error) {
	plain := 0 // arguments so far that are neither a flag nor its value; the first names the command
	for n := 0; n < len(args) && args[n] != "--"; n++ {
		args[n] = mendDashes(cmd, args[n])
		flag := flagWithValue(cmd, args[n])
		switch {
		case flag != nil && n+1 < len(args) && lookUp(cmd, mendDashes(cmd, args[n+1])) != nil:
			return nil, missingValue(flag)
		case args[n] == "--pair":
			args = respellPair(args, n+1, func(i, j string) []string { return []string{i + "," + j} })
			n++
		case flag != nil:
			n++
		case !strings.HasPrefix(args[n], "-"):
			plain++
			if plain == 2 && takes(cmd, twoEdges) {
				args = respellPair(args, n, func(i, j string) []string { return []string{i, j} })
			}
		}
	}
	return args, nil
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

// lookUp returns the flag that arg names, as in --level, --level=18 or -n, or else nil.
func lookUp(cmd *cobra.Command, arg string) *pflag.Flag {
	arg, _, _ = strings.Cut(arg, "=")
	if name, ok := strings.CutPrefix(arg, "--"); ok {
		return cmd.Flags().Lookup(name)
	}
	if letter, ok := strings.CutPrefix(arg, "-"); ok && len(letter) == 1 {
		return cmd.Flags().ShorthandLookup(letter)
	}
	return nil
}

// flagWithValue returns the flag that arg names if the next argument is its value, or else nil.
func flagWithValue(cmd *cobra.Command, arg string) *pflag.Flag {
	flag := lookUp(cmd, arg)
	if flag == nil || flag.NoOptDefVal != "" || strings.Contains(arg, "=") {
		return nil
	}
	return flag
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
