package descent

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestDepthFirstFindsWhatWholeFrontsFind(t *testing.T) {
	for _, text := range []string{"60", "91", "95.8", "95.88", "95.97", "97 LLR", "100 LLR", "90.5 LRLRLRLRR", "97 LLLLLLLLLLLLLLRR", "101 any"} {
		var results [2]string
		for n, widest := range []int{1 << 30, 2} {
			levels := frameAt(text).Endless().Levels(t.Context())
			levels.Widest = widest
			found, err := levels.First(200)
			results[n] = fmt.Sprint(found[:min(len(found), 1)], err, len(found) > 0 || levels.Done())
		}
		if results[0] != results[1] {
			t.Errorf("%s: %s side by side, but %s depth first", text, results[0], results[1])
		}
	}
}

func TestASearchAmongPiecesThatDoNotPartEnds(t *testing.T) {
	levels := frameAt("90.0000000001 " + strings.Repeat("LR", 50) + "R").Endless().Levels(t.Context())
	levels.Budget = 1e6
	if found, err := levels.First(10_000); !errors.Is(err, ErrTooWide) {
		t.Errorf("got %v, %v at level %d", found, err, levels.Level)
	}
}
