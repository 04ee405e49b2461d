package hint

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

const startWithCommand = "start with one, as in dragoncross check 95.8 --level 18; see dragoncross --help"

// nearest returns the names that a wrong word may mean: the one that it is a known guess
// for, or else those that are spelled most like it.
func nearest(word string, names []string, guesses map[string]string) []string {
	word = strings.ToLower(word)
	var chooser cobra.Command // which knows how to compare spellings
	for _, name := range names {
		if slices.Contains(strings.Fields(guesses[name]), word) {
			return []string{name}
		}
		chooser.AddCommand(&cobra.Command{Use: name, Run: func(*cobra.Command, []string) {}})
	}
	const mostSlips = 2
	for slips := range min(mostSlips+1, len(word)) {
		chooser.SuggestionsMinimumDistance = slips
		if found := chooser.SuggestionsFor(word); len(found) > 0 {
			return found
		}
	}
	return nil
}

// UnknownCommand refuses args[0], and offers what it may mean.
func UnknownCommand(root *cobra.Command, args []string) error {
	if strings.HasPrefix(args[0], "-") {
		return badinput.Errorf("no command: %s", startWithCommand)
	}
	word := badinput.Quote(args[0])
	if isFile(args[0]) {
		return badinput.Errorf("%s is a file and not a command: write %s", word, commandForFile(args[0], args[1:]...))
	}
	var names, offers []string
	guesses := map[string]string{}
	for _, cmd := range root.Commands() {
		if !cmd.Hidden {
			names = append(names, cmd.Name())
			guesses[cmd.Name()] = strings.Join(cmd.SuggestFor, " ")
		}
	}
	for _, name := range nearest(args[0], names, guesses) {
		offers = append(offers, CommandLine(append([]string{name}, args[1:]...)...))
	}
	if len(offers) == 0 {
		return badinput.Errorf("unknown command %s: see dragoncross --help", word)
	}
	return badinput.Errorf("unknown command %s: try %s", word, strings.Join(offers, ", or "))
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// FileForAngle refuses an argument that names a file where an angle belongs. It returns nil
// for any other.
func FileForAngle(cmd *cobra.Command, argument string) error {
	if argument != "-" && !isFile(argument) {
		return nil
	}
	return badinput.Errorf("%s is a file and not an angle: write %s",
		badinput.Quote(argument), commandForFile(argument, typedFlags(cmd)...))
}

// commandForFile is the command line that reads a file.
func commandForFile(path string, flags ...string) string {
	if strings.EqualFold(filepath.Ext(path), ".cert") {
		return CommandLine("verify", path)
	}
	return CommandLine(append([]string{"check", "--angles", path}, flags...)...)
}

// KnownTopic refuses help on a command that does not exist.
func KnownTopic(help *cobra.Command, args []string) error {
	if _, _, err := help.Root().Find(args); err != nil {
		return UnknownCommand(help.Root(), []string{args[0], "--help"})
	}
	return nil
}
