package hint

import (
	"runtime"
	"strings"
	"unicode"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// CommandLine spells a command for a message, so that it can be pasted into a shell.
func CommandLine(words ...string) string {
	line := "dragoncross"
	for _, word := range words {
		line += " " + quoteOn(runtime.GOOS, strings.TrimSpace(word))
	}
	return line
}

// quoteOn quotes a word for the shells of a system.
func quoteOn(system, word string) string {
	const longest = 200 // bytes of a word that is still shown whole
	switch {
	case len(word) > longest || strings.ContainsFunc(word, unicode.IsControl):
		return badinput.Quote(word)
	case system == "windows" && strings.ContainsAny(word, ` "^,`):
		// cmd.exe knows no single quotes, and leaves backslashes alone.
		return `"` + strings.ReplaceAll(word, `"`, `""`) + `"`
	case system != "windows" && strings.ContainsAny(word, "$`\"\\!"):
		return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	case word == "" || strings.ContainsAny(word, " '()[]{}<>|&;*?#"):
		return `"` + word + `"`
	}
	return word
}
