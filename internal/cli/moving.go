package cli

// Older names, kept until their last callers have moved.

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/report"
	"github.com/dragoncross/dragoncross/proof"
)

type witnessJSON = report.Witness

var toWitnessJSON, writeJSON = report.NewWitness, report.WriteJSON

var parseIndex = guard.ParseIndex

type progressBar struct {
	set  func(float64)
	stop func()
}

func startProgress(cmd *cobra.Command, doing string) progressBar {
	return progressBar{showProgress(cmd, doing), func() {}}
}

func checkAngle(ctx context.Context, a angle.Angle, level *int) (proof.Result, error) {
	return decideAngle(ctx, a, report.Subject{Level: level})
}
