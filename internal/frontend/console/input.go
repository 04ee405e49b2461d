package console

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// Open opens a file to read, or standard input for "-". The context ends any wait on it.
func (c *Console) Open(ctx context.Context, path string) (io.ReadCloser, error) {
	if path == "-" {
		return interruptibleReader{ctx, c.progress, io.NopCloser(c.stdin)}, nil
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
		file, err = c.openPipe(ctx, path, os.O_RDONLY)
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
	return interruptibleReader{ctx, c.progress, file}, nil
}
