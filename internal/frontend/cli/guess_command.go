package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

const startWithCommand = "start with one, as in dragoncross check 95.8 --level 18; see dragoncross --help"

// commandGuesses returns the words that a newcomer may try for each command.
func commandGuesses() map[string]string {
	return map[string]string{
		"check":     "prove test decide intersect intersects simple angle run limit",
		"list":      "ls contacts crossings intersections find",
		"count":     "number",
		"atlas":     "map scan sweep range ranges",
		"threshold": "bound bounds critical",
		"verify":    "validate certify certificate cert",
		"vertex":    "point coordinates",
		"pair":      "edge edges",
		"derive":    "proof explain latex",
		"paper":     "reproduce report",
		"draw":      "render show picture image figure export svg png pdf",
		"serve":     "explorer server gui ui web browse open view start",
	}
}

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

// unknownCommand refuses args[0], and offers what it may mean.
func unknownCommand(root *cobra.Command, args []string) error {
	if strings.HasPrefix(args[0], "-") {
		return badinput.Errorf("no command: %s", startWithCommand)
	}
	word := badinput.Quote(args[0])
	if isFile(args[0]) {
		return badinput.Errorf("%s is a file and not a command: write %s", word, commandForFile(args[0], args[1:]...))
	}
	var names, offers []string
	for _, cmd := range root.Commands() {
		if !cmd.Hidden {
			names = append(names, cmd.Name())
		}
	}
	for _, name := range nearest(args[0], names, commandGuesses()) {
		offers = append(offers, commandLine(append([]string{name}, args[1:]...)...))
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

func isCertificateName(path string) bool { return strings.EqualFold(filepath.Ext(path), ".cert") }

// commandForFile is the command line that reads a file.
func commandForFile(path string, flags ...string) string {
	if isCertificateName(path) {
		return commandLine("verify", path)
	}
	return commandLine(append([]string{"check", "--angles", path}, flags...)...)
}

// commandLine spells a command for a message, so that it can be pasted into a shell.
func commandLine(words ...string) string {
	const longest = 200 // bytes of a word that is still shown whole
	line := "dragoncross"
	for _, word := range words {
		word = strings.TrimSpace(word)
		isControl := func(r rune) bool { return r < ' ' || r == 0x7f }
		switch {
		case len(word) > longest || strings.ContainsFunc(word, isControl):
			word = badinput.Quote(word)
		case strings.ContainsAny(word, "$`\"\\!"):
			word = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		case word == "" || strings.ContainsAny(word, " '()[]{}<>|&;*?#"):
			word = `"` + word + `"`
		}
		line += " " + word
	}
	return line
}

// knownTopic refuses help on a command that does not exist.
func knownTopic(help *cobra.Command, args []string) error {
	if _, _, err := help.Root().Find(args); err != nil {
		return unknownCommand(help.Root(), []string{args[0], "--help"})
	}
	return nil
}
