package cli

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// openInput opens a file, or standard input for "-". A signal ends any wait on it.
func openInput(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path == "-" {
		return interruptibleReader{cmd, io.NopCloser(cmd.InOrStdin())}, nil
	}
	if path == "" {
		return nil, badinput.Errorf("the path to read is empty: give a file, or - for standard input")
	}
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return nil, badinput.Errorf("cannot read %s: it is a folder; give a file", path)
	}
	var file *os.File
	if isNamedPipe(path) {
		file, err = openPipe(cmd, path, os.O_RDONLY)
	} else {
		file, err = os.Open(path)
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, badinput.Errorf("cannot read %s: %w; check the path", path, failed.Err)
	}
	if err != nil {
		return nil, err
	}
	if info != nil && info.Mode().IsRegular() {
		return file, nil
	}
	return interruptibleReader{cmd, file}, nil
}
