package compose

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// frameAt reads an angle, and perhaps a fold word after it.
func frameAt(text string) *descent.Frame {
	text, folds, _ := strings.Cut(text, " ")
	degrees, _ := new(big.Rat).SetString(text)
	return descent.NewFrame(degrees).Folded(fold.Word(folds))
}

func TestListingByEdgeAgreesWithComposing(t *testing.T) {
	for text, level := range map[string]int{"45": 6, "60": 7, "75": 8, "85": 10, "90": 8, "91": 11, "75 LR": 8, "91 LLR": 10} {
		tree := frameAt(text).Tree(level)
		var composed, byEdge []string
		err := List(t.Context(), tree, Query{}, func(c descent.Contact) bool {
			composed = append(composed, fmt.Sprint(c))
			return true
		})
		if err != nil {
			t.Fatal(err)
		}
		err = listByEdge(t.Context(), tree, Query{}, func(c descent.Contact) bool {
			byEdge = append(byEdge, fmt.Sprint(c))
			return true
		})
		if err != nil || len(composed) == 0 || !slices.Equal(composed, byEdge) {
			t.Errorf("%s°: %d contacts composed, %d by edge, %v", text, len(composed), len(byEdge), err)
		}
	}
}

// At a deep level the descent for one edge passes anchors, and may stop early.
func TestListingByEdgeAtDeepLevels(t *testing.T) {
	for text, most := range map[string]int{"45": 300, "70": 50, "80": 500, "90": 100, "80 RLL": 100} {
		for _, level := range []int{64, 130, longtest.Pick(500, 10_000)} {
			tree := frameAt(text).Tree(level)
			var composed, byEdge []string
			err := List(t.Context(), tree, Query{Limit: most}, func(c descent.Contact) bool {
				composed = append(composed, fmt.Sprint(c))
				return true
			})
			if err != nil {
				t.Fatal(err)
			}
			err = listByEdge(t.Context(), tree, Query{}, func(c descent.Contact) bool {
				byEdge = append(byEdge, fmt.Sprint(c))
				return len(byEdge) < most
			})
			if err != nil || !slices.Equal(composed, byEdge) {
				t.Errorf("%s°, level %d: the first %d differ, %v", text, level, most, err)
			}
		}
	}
}
