package cli

import (
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/output/paper"
)

func TestPaperFailsOnAWrongPublishedValue(t *testing.T) {
	cmd := paperCommand(func() []paper.Claim {
		return []paper.Claim{{Name: "Theorem 1", Published: "cross for 95.752° ≤ α ≤ 95.829°"}}
	})
	var out strings.Builder
	cmd.SetOut(&out)
	cmd.SetErr(&out)
	cmd.SetArgs([]string{})
	err := cmd.ExecuteContext(t.Context())
	if err != exitStatus(exitFailed) || !strings.Contains(out.String(), "Theorem 1: DISAGREES") {
		t.Errorf("got %v and\n%s", err, &out)
	}
}
