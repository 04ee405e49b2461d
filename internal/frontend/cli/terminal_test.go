//go:build linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
)

// startOnTerminal runs the command with a terminal as its output and its standard error,
// and returns what arrives there.
func startOnTerminal(t *testing.T, args ...string) (*exec.Cmd, *bufio.Reader) {
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR, 0)
	if err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() { screen.Close() })
	if err := unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0); err != nil {
		t.Fatal(err)
	}
	number, err := unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN)
	if err != nil {
		t.Fatal(err)
	}
	terminal, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer terminal.Close()
	cmd := exec.CommandContext(t.Context(), "dragoncross", args...)
	cmd.Stdout, cmd.Stderr = terminal, terminal
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	return cmd, bufio.NewReader(screen)
}

// readUntil returns what arrives, up to and with the given text.
func readUntil(t *testing.T, screen *bufio.Reader, text string) string {
	var seen []byte
	for !strings.HasSuffix(string(seen), text) {
		b, err := screen.ReadByte()
		if err != nil {
			t.Fatalf("got %q, and then %v, but no %q", seen, err, text)
		}
		seen = append(seen, b)
	}
	return string(seen)
}

// leftOnScreen carries out the carriage returns of a terminal's output.
func leftOnScreen(output string) string {
	var lines []string
	for line := range strings.SplitSeq(output, "\n") {
		shown := ""
		for over := range strings.SplitSeq(line, "\r") {
			shown = over + shown[min(len(over), len(shown)):]
		}
		lines = append(lines, strings.TrimRight(shown, " "))
	}
	return strings.Join(lines, "\n")
}

func makeNamedPipe(t *testing.T, name string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := syscall.Mkfifo(path, 0o666); err != nil {
		t.Skip(err)
	}
	return path
}

func TestProgressGivesWayToTheResult(t *testing.T) {
	pipe := makeNamedPipe(t, "pipe")
	cmd, screen := startOnTerminal(t, "check", "--angles", pipe)
	output := readUntil(t, screen, "waiting on the pipe for ")
	if err := os.WriteFile(pipe, []byte("120\n"), 0); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(screen) // it ends in an error once the terminal is closed
	err := cmd.Wait()
	if shown := leftOnScreen(output + string(rest)); !regexp.MustCompile(`^line .*\n1 +120 +simple +-\n$`).MatchString(shown) {
		t.Errorf("got %v, and on the screen:\n%s", err, shown)
	}
}

func TestOneSignalEndsTheWaitOnANamedPipe(t *testing.T) {
	for _, args := range []string{
		"verify",
		"check --angles",
		"threshold --resume",
		"check 120 --certificate",
	} {
		t.Run(args, func(t *testing.T) {
			t.Parallel()
			cmd, screen := startOnTerminal(t, append(strings.Fields(args), makeNamedPipe(t, "pipe.svg"))...)
			readUntil(t, screen, "waiting on the pipe")
			if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
				t.Fatal(err)
			}
			readUntil(t, screen, "interrupted")
			if err := cmd.Wait(); cmd.ProcessState.ExitCode() != int(console.Failed) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestOneSignalEndsAWriteThatNobodyReads(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	cmd, stderr := start(t, w, "list", "90", "--level", "24")
	w.Close()
	if _, err := io.CopyN(io.Discard, r, 1<<20); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	waitForFailure(t, cmd, stderr, "interrupted")
}

func TestACertificatePassesThroughANamedPipe(t *testing.T) {
	path := makeNamedPipe(t, "pipe")
	writer, _ := start(t, os.Stdout, "check", "120", "--certificate", path)
	reader, stderr := start(t, os.Stdout, "verify", path)
	if err := reader.Wait(); err != nil {
		t.Errorf("verify: %v, %q", err, stderr)
	}
	if err := writer.Wait(); err != nil {
		t.Errorf("check: %v", err)
	}
}
