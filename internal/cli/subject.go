package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/report"
)

// subjectFlags choose the curve that check and atlas speak of.
type subjectFlags struct {
	cmd   *cobra.Command
	level *int
}

func addSubject(cmd *cobra.Command, levelUsage string) subjectFlags {
	return subjectFlags{cmd: cmd, level: addLevel(cmd, levelUsage)}
}

func (f subjectFlags) read() (report.Subject, error) {
	var subject report.Subject
	if f.cmd.Flags().Changed("level") {
		subject.Level = f.level
	}
	return subject, nil
}
