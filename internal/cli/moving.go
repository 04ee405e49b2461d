package cli

// Older names, kept until their last callers have moved.

import (
	"github.com/spf13/cobra"
)

type progressBar struct {
	set  func(float64)
	stop func()
}

func startProgress(cmd *cobra.Command, doing string) progressBar {
	return progressBar{showProgress(cmd, doing), func() {}}
}
