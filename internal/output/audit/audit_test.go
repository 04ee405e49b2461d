package audit

import (
	"context"
	"errors"
	"strings"
	"testing"
)

func TestEveryClaimAgreesAndAWrongOneDoesNot(t *testing.T) {
	claims := Published()
	right := len(claims)
	for _, claim := range Published() {
		last := strings.LastIndexAny(claim.Published, "0123456789")
		wrong := []byte(claim.Published)
		wrong[last] ^= 1 // another digit
		claims = append(claims, Claim{Name: claim.Name, Published: string(wrong)})
	}
	result := valid(Recompute(t.Context(), append(claims, Claim{Name: "not computed"})))
	for k, claim := range result.Claims {
		if claim.Agrees != (k < right) {
			t.Errorf("%s: published %q, computed %q, agrees %t", claim.Name, claim.Published, claim.Computed, claim.Agrees)
		}
	}
	if result.Agrees {
		t.Error("the report agrees as a whole")
	}
	if got := result.Theorem.String(); got != "95.752..95.828" {
		t.Errorf("the range of the theorem is %s, and not rounded inward", got)
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Recompute(ctx, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}
