//go:build !unix

package safefile

import (
	"io/fs"
	"os"
)

// These systems have no owners, groups and sticky folders of the Unix kind.

func mayWrite(string) error { return nil }

func keepOwner(*os.File, fs.FileInfo) {}

func isKeptBySticky(_, _ fs.FileInfo, _ int) bool { return false }
