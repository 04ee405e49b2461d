package cli

import "github.com/spf13/cobra"

func verdictCommands() []*cobra.Command {
	return []*cobra.Command{checkCommand(), listCommand(), countCommand(), atlasCommand(), thresholdCommand(), verifyCommand()}
}
