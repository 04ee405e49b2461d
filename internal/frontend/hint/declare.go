// Package hint helps people who type a command line without reading the manual. A line that
// has only one reading is respelled, so that it simply works. Any other mistake gets an error
// with the line that was probably meant. Both go by what each command declares.
package hint

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// An Argument is something that a command line must have, or for [OptionalRange] may have.
type Argument struct {
	name        string   // in the usage line
	least, most int      // the number of words that it takes up
	kinds       []string // what it may be

	flag, sample string // of a required flag
}

// The kinds of argument that a hint knows about. They are keys of a command's annotations.
const (
	anAngle  = "angle"
	aRange   = "range"
	twoEdges = "edges"
)

// The arguments of the commands.
var (
	Angle         = Argument{name: "ANGLE", least: 1, most: 1, kinds: []string{anAngle}}
	Range         = Argument{name: "RANGE", least: 1, most: 1, kinds: []string{aRange}}
	AngleOrRange  = Argument{name: "ANGLE|RANGE", least: 1, most: 1, kinds: []string{anAngle, aRange}}
	OptionalRange = Argument{name: "[RANGE]", most: 1, kinds: []string{aRange}}
	Edges         = Argument{name: "I J", least: 2, most: 2, kinds: []string{twoEdges}}
	Vertex        = Argument{name: "K", least: 1, most: 1}
	File          = Argument{name: "FILE", least: 1, most: 1}
)

// Required is a flag that must be given. Hints show it with the sample for its value.
func Required(flag, sample string) Argument { return Argument{flag: flag, sample: sample} }

// Declare says what a command takes. Call it once the flags are added. It completes the usage
// line, of which Use holds only the name so far, and has the arguments counted.
func Declare(cmd *cobra.Command, arguments ...Argument) {
	var least, most int
	var required []Argument
	for _, a := range arguments {
		if a.flag != "" {
			a.name = "--" + a.flag + " " + cmd.Flags().Lookup(a.flag).Value.Type()
			required = append(required, a)
		}
		cmd.Use += " " + a.name
		least, most = least+a.least, most+a.most
		for _, kind := range a.kinds {
			annotate(cmd, kind, a.name)
		}
	}
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return badinput.Errorf("an argument is missing: write %s", usage(cmd))
		}
		return attempt{cmd: cmd, args: args, required: required}.check(most)
	}
}

// Absent says why a command lacks flags that others have, for those who try them.
func Absent(cmd *cobra.Command, reason string, flags ...string) {
	for _, flag := range flags {
		annotate(cmd, "--"+flag, reason)
	}
}

// A Claimant is the value of a flag that knows a stray argument as its own: "18" in
// "check 95.8 18". Of several flags that claim it, the one that was added first has it.
type Claimant interface {
	Claims(argument string) bool
}

// TypedAngles returns the angle or range that a command was given, or else "". As an argument
// it is always the last.
func TypedAngles(cmd *cobra.Command) string {
	if args := cmd.Flags().Args(); len(args) > 0 && (takes(cmd, anAngle) || takes(cmd, aRange)) {
		return args[len(args)-1]
	}
	if flag := cmd.Flags().Lookup("angle"); flag != nil {
		return flag.Value.String()
	}
	return ""
}

func annotate(cmd *cobra.Command, key, value string) {
	if cmd.Annotations == nil {
		cmd.Annotations = map[string]string{}
	}
	cmd.Annotations[key] = value
}

func takes(cmd *cobra.Command, kind string) bool { return cmd.Annotations[kind] != "" }

func usage(cmd *cobra.Command) string { return cmd.Root().Name() + " " + cmd.Use }
