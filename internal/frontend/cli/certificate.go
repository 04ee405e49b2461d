package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
)

// A certificateFlag is --certificate, with which check, atlas and threshold save their proof.
type certificateFlag struct {
	cmd     *cobra.Command
	con     *console.Console
	path    *string
	dest    console.Destination
	resumed string // the file that this run goes on from
}

func addCertificate(cmd *cobra.Command, con *console.Console) *certificateFlag {
	const usage = "write the proof to `FILE`, for dragoncross verify; - is standard output"
	return &certificateFlag{cmd: cmd, con: con, path: addPath(cmd, "certificate", "", usage, ".cert")}
}

func (f *certificateFlag) wanted() bool { return f.cmd.Flags().Changed("certificate") }

// prepare tries the path. Call it before the search.
func (f *certificateFlag) prepare() (err error) {
	if f.wanted() {
		f.dest, err = f.con.Destination(*f.path)
	}
	return err
}

// An outcome is how a search ended.
type outcome struct {
	certificate []byte
	unfinished  bool   // it was stopped
	undecided   bool   // it did not settle the question
	reason      string // why there is no certificate, if it did
}

// finish follows the printed result: it saves the certificate, if one is wanted, and
// returns the exit status.
func (f *certificateFlag) finish(o outcome) error {
	err := f.con.Flush()
	if err != nil && !console.IsClosedPipe(err) {
		return err
	}
	if o.unfinished {
		f.con.Note("the search was stopped early; what it reports as proved is proved")
	}
	if f.wanted() {
		if err := f.save(o); err != nil {
			return err
		}
	}
	if o.unfinished || o.undecided {
		return console.Undecided
	}
	return nil
}

func (f *certificateFlag) save(o outcome) error {
	if o.certificate == nil && (o.unfinished || o.undecided) {
		f.con.Note("nothing is proved, so no certificate was written")
		return nil
	}
	if o.certificate == nil {
		return errors.New("no certificate was written: " + o.reason)
	}
	dest := f.dest
	if o.unfinished && dest.Path != f.resumed {
		dest = dest.BesideExisting()
	}
	err := dest.Write(func(w io.Writer) error {
		_, err := w.Write(o.certificate)
		return err
	})
	if err == nil && !dest.IsOwnStream() {
		f.con.Note("wrote the proof; check it with: " + hint.CommandLine("verify", dest.Path))
	}
	return err
}
