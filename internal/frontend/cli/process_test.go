//go:build linux

package cli

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
)

// start runs the command as a process of its own, and gathers its errors. It caps
// the size of files, so that an endless list that misses its signal fills no disk.
func start(t *testing.T, stdout *os.File, args ...string) (*exec.Cmd, *strings.Builder) {
	cmd, stderr := exec.CommandContext(t.Context(), "dragoncross", args...), new(strings.Builder)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	largestFile := unix.Rlimit{Cur: 2 << 30, Max: 2 << 30}
	if err := unix.Prlimit(cmd.Process.Pid, unix.RLIMIT_FSIZE, &largestFile, nil); err != nil {
		t.Logf("the size of files is not capped: %v", err)
	}
	return cmd, stderr
}

// waitForFailure expects exit status 1, and a message with the given words.
func waitForFailure(t *testing.T, cmd *exec.Cmd, stderr *strings.Builder, words string) {
	t.Helper()
	err := cmd.Wait()
	if cmd.ProcessState.ExitCode() != int(console.Failed) || !strings.Contains(stderr.String(), words) {
		t.Errorf("%v: got %v, %q", cmd.Args, err, stderr)
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	cmd, stderr := start(t, w, "list", "90", "--level", "24")
	w.Close()
	if _, err := bufio.NewReader(r).ReadString('\n'); err != nil {
		t.Error(err)
	}
	r.Close()
	if err := cmd.Wait(); err != nil || stderr.Len() > 0 {
		t.Errorf("got %v, %q", err, stderr)
	}
}

func TestAClosedPipeHidesNoRejection(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	r.Close()
	cmd, _ := start(t, w, "verify", os.DevNull, "--format", "json")
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != int(console.Failed) {
		t.Errorf("got %v", err)
	}
}

func TestAFullDiskFails(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer full.Close()
	for _, args := range []string{"check 95.8", "list 90 --level 24", "check 120 --certificate /dev/full"} {
		cmd, stderr := start(t, full, strings.Fields(args)...)
		waitForFailure(t, cmd, stderr, "no space left")
	}
}

func TestCtrlCLeavesAnEarlierFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "list")
	if err := os.WriteFile(path, []byte("earlier"), 0o666); err != nil {
		t.Fatal(err)
	}
	cmd, stderr := start(t, os.Stdout, "list", "90", "--level", "40", "--force", "--output", path)
	files := func() int { entries, _ := os.ReadDir(dir); return len(entries) }
	for files() == 1 { // until the draft is there
		time.Sleep(time.Millisecond)
	}
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	waitForFailure(t, cmd, stderr, "interrupted")
	left, _ := os.ReadFile(path)
	if string(left) != "earlier" || files() != 1 {
		t.Errorf("%d files are left; the old one holds %.20q", files(), left)
	}
}

func TestCtrlCIsCaughtOnceOutputFlows(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	cmd, stderr := start(t, w, "list", "90", "--level", "40", "--force")
	w.Close()
	if _, err := io.CopyN(io.Discard, r, 16<<20); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	io.Copy(io.Discard, r)
	waitForFailure(t, cmd, stderr, "interrupted")
}
