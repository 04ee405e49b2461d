//go:build linux

package cli

import (
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestNoSignalLeavesADraft(t *testing.T) {
	// Under nohup the command would inherit an ignored SIGHUP, unless we catch it.
	hangUps := make(chan os.Signal, 1)
	signal.Notify(hangUps, syscall.SIGHUP)
	defer signal.Stop(hangUps)

	for _, signals := range [][]os.Signal{
		{syscall.SIGHUP},
		{syscall.SIGHUP, syscall.SIGHUP},
		{syscall.SIGINT, syscall.SIGTERM},
	} {
		dir := t.TempDir()
		cmd, stderr := start(t, os.Stdout, "list", "90", "--level", "40", "--force", "--output", filepath.Join(dir, "list"))
		for !hasGrowingFile(dir) {
			time.Sleep(time.Millisecond)
		}
		for _, s := range signals {
			if err := cmd.Process.Signal(s); err != nil {
				t.Fatal(err)
			}
		}
		err := cmd.Wait()
		missed := strings.Contains(stderr.String(), "too large")
		if left, _ := os.ReadDir(dir); err == nil || missed || len(left) > 0 {
			t.Errorf("after %v: got %v, %q, and the files %v", signals, err, stderr, left)
		}
	}
}

func hasGrowingFile(dir string) bool {
	entries, _ := os.ReadDir(dir)
	if len(entries) == 0 {
		return false
	}
	info, err := entries[0].Info()
	return err == nil && info.Size() > 0
}
