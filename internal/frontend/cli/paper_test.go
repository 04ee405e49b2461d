package cli

import (
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/output/audit"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestPaperFailsOnAWrongPublishedValue(t *testing.T) {
	longtest.Only(t)
	var out strings.Builder
	con := console.New(t.Context(), nil, &out, &out)
	cmd := paperCommand(con, func() []audit.Claim {
		return []audit.Claim{{Name: "Theorem 1", Published: "cross for 95.752° ≤ α ≤ 95.829°"}}
	})
	cmd.SetArgs([]string{})
	status := con.Close(cmd.ExecuteContext(t.Context()))
	if status != console.Failed || !strings.Contains(out.String(), "Theorem 1: DISAGREES") {
		t.Errorf("got %v and\n%s", status, &out)
	}
}
