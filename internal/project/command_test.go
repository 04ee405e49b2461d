package project

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// jsonCommands are chosen so that each key appears in some answer.
var jsonCommands = []string{
	"check 95.8 --level 18",
	"check 95.88",
	"check 95..96",
	"check 95.752..95.828 --level 18",
	"check --angles internal/project/testdata/angles.txt",
	"list 60 --level 4",
	"count 91 --level 10",
	"atlas 95..96 --level 10 --resolution 0.01",
	"threshold --digits 2",
	"verify verify/testdata/version1/crossing.cert",
	"verify verify/testdata/version1/simple-angle.cert",
	"verify LICENSE",
	"vertex 13 --level 4 --angle 90",
	"pair 223 351 --level 9 --angle 91",
	"pair 0 2 --level 2",
	"table 0 2 50..52 --level 2 --step 1",
	"paper",
	"check 100 --folds LLR",
	"check 100 --folds any",
	"check 95.8 --level limit",
	"check 95..96 --folds LLR",
	"list 90 --level 4 --folds LR",
	"count 91 --level 10 --folds LLR",
	"atlas 100..103 --folds LLR --resolution 0.1",
	"threshold --digits 2 --folds any",
	"threshold --digits 2 --level limit",
	"verify verify/testdata/version2/word-crossing.cert",
	"verify verify/testdata/version2/limit-wind.cert",
}

var routes = []string{
	"view?angle=95.8&level=18&width=300&height=200&pair=114167,179694",
	"view?angle=90&level=4&width=300&height=200",
	"contacts?angle=90&level=4",
	"contacts?angle=90&level=4&format=csv",
	"verdict?angle=95.8",
	"verdict?angle=NaN",
	"pair?angle=95.8&level=18&pair=114167,179694",
	"atlas?range=95..95.2",
	"atlas?range=100..101",
	"certificate?angle=120",
	"figure?angle=90&level=4",
	"view?angle=90&level=4&width=300&height=200&folds=LLR",
	"verdict?angle=100&folds=LLR",
	"limit?angle=95.8",
	"limit?angle=120",
	"discs?angle=100&level=8&depth=3&width=300&height=200",
	"levels?range=95..95.2",
	"derivation?angle=95.8&level=18&pair=114167,179694",
}

func TestTheReleasedCommandStays(t *testing.T) {
	command := filepath.Join(t.TempDir(), "dragoncross.exe")
	output(t, "go", "build", "-o", command, "./cmd/dragoncross")

	t.Run("flags", func(t *testing.T) { keeps(t, "flags.txt", flags(t, command)) })
	t.Run("JSON keys", func(t *testing.T) {
		var offered []string
		for _, line := range jsonCommands {
			answer := output(t, command, strings.Fields(line+" --format json")...)
			offered = append(offered, keys(t, line, []byte(answer))...)
		}
		keeps(t, "json.txt", offered)
	})
	t.Run("routes", func(t *testing.T) { keeps(t, "routes.txt", answers(t, command)) })
}

// flags reads from the help texts each command, its flags, and their choices.
func flags(t *testing.T, command string) (lines []string) {
	subcommand := regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`)
	option := regexp.MustCompile(`(?m)^  (?:(-\w),|   ) (--[a-z-]+)(?: ([a-z]+(?:\|[a-z]+)+))?`)
	commands := []string{""}
	for _, match := range subcommand.FindAllStringSubmatch(output(t, command, "--help"), -1) {
		commands = append(commands, match[1])
	}
	for _, name := range commands {
		add := func(words ...string) {
			lines = append(lines, strings.Join(strings.Fields("dragoncross "+name+" "+strings.Join(words, " ")), " "))
		}
		for _, match := range option.FindAllStringSubmatch(output(t, command, strings.Fields(name+" --help")...), -1) {
			short, long, choices := match[1], match[2], match[3]
			add(long)
			add(short, long)
			for choice := range strings.SplitSeq(choices, "|") {
				add(long, choice)
			}
		}
	}
	return lines
}

// keys returns the path and the type of each value in a JSON text.
func keys(t *testing.T, source string, text []byte) (lines []string) {
	var root any
	if err := json.Unmarshal(text, &root); err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	var visit func(path string, value any)
	visit = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, member := range value {
				visit(path+"."+key, member)
			}
		case []any:
			for _, element := range value {
				visit(path+"[]", element)
			}
		default:
			lines = append(lines, fmt.Sprintf("%s: %s %T", source, path, value))
		}
	}
	visit("", root)
	return lines
}

// answers starts the explorer, and describes what each route answers.
func answers(t *testing.T, command string) (lines []string) {
	server := exec.Command(command, "serve", "--port", "0", "--request-time", "24h")
	stdout, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	defer server.Wait()
	defer server.Process.Kill()
	address, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	for _, route := range routes {
		response, err := http.Get(strings.TrimSpace(address) + "api/" + route)
		if err != nil {
			t.Fatal(err)
		}
		body, err := io.ReadAll(response.Body)
		response.Body.Close()
		if err != nil {
			t.Fatal(err)
		}
		kind, _, _ := strings.Cut(response.Header.Get("Content-Type"), ";")
		lines = append(lines, fmt.Sprintf("%s: %d %s", route, response.StatusCode, kind))
		if kind == "application/json" {
			lines = append(lines, keys(t, route, body)...)
		}
	}
	return lines
}
