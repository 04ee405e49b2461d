// Command dragoncross decides, with proof, whether a dragon curve meets itself.
package main

import (
	"os"

	"github.com/dragoncross/dragoncross/internal/frontend/cli"
)

func main() { os.Exit(cli.Main()) }
