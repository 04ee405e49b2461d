package cli

import (
	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/proof"
)

// subjectFlags choose the curve that a verdict speaks of: --level and --folds.
type subjectFlags struct {
	levels *levels
	folds  *curve.Folds
}

func addSubject(cmd *cobra.Command, levelUsage string) subjectFlags {
	return subjectFlags{levels: addLevels(cmd, levelUsage), folds: addFoldsOrAny(cmd)}
}

func (f subjectFlags) read() report.Subject {
	return report.Subject{Level: f.levels.level, Limit: f.levels.limit, Folds: *f.folds}
}

// proofOptions asks package proof about a subject.
func proofOptions(subject report.Subject, progress func(done float64)) proof.Options {
	return proof.Options{Level: subject.Level, Limit: subject.Limit, Folds: subject.Folds, Progress: progress}
}
