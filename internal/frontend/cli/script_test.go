package cli

import (
	"fmt"
	"os"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dragoncross": func() { os.Exit(Main()) }})
}

// TestScripts runs the transcripts in testdata. In them, "status N ARGS" runs
// dragoncross and expects the exit status N, and [long] marks a line for the long runs.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Condition: func(name string) (bool, error) {
			if name != "long" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return longtest.Pick(false, true), nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				want, err := strconv.Atoi(args[0])
				ts.Check(err)
				err = ts.Exec("dragoncross", args[1:]...)
				if want == 0 {
					ts.Check(err)
				} else if fmt.Sprint(err) != console.Status(want).Error() {
					ts.Fatalf("got %v, want exit status %d", err, want)
				}
			},
		},
	})
}
