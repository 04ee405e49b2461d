package contact_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

func ExamplePair_Ranges() {
	ctx := context.Background()
	pair, err := contact.NewPair(ctx, 18, big.NewInt(114167), big.NewInt(179694))
	if err != nil {
		log.Fatal(err)
	}
	ranges, err := pair.Ranges(ctx)
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range ranges {
		from, to, err := r.Decimals(ctx, 6)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(r.Kind, from, to, r.To.Conditions)
	}
	// Output:
	// cross 0 38.218222 [t = 0]
	// cross 95.751761 95.828299 [s = 1]
}

func ExamplePair_At() {
	ctx := context.Background()
	pair, err := contact.NewPair(ctx, 18, big.NewInt(114167), big.NewInt(179694))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(pair.At(ctx, angle.MustParse("95.828"), 4))
	// Output: {cross 0.9961 0.2802} <nil>
}
