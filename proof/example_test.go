package proof_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/proof"
)

func ExampleCheck() {
	r := angle.Range{From: angle.MustParse("95.9701"), To: angle.MustParse("180")}
	result, err := proof.Check(context.Background(), r, proof.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict)
	// Output: simple
}

func ExampleAtlas() {
	r := angle.Range{From: angle.MustParse("94"), To: angle.MustParse("96")}
	m, err := proof.Atlas(context.Background(), r, proof.Options{Level: new(10), Resolution: big.NewRat(1, 1000)})
	if err != nil {
		log.Fatal(err)
	}
	for _, span := range m.Spans {
		fmt.Println(span.Range, span.Verdict)
	}
	// Output:
	// 94..95.1264 intersects
	// 95.1264..95.129 undecided
	// 95.129..96 simple
}

func ExampleThreshold() {
	bounds, err := proof.Threshold(context.Background(), 5, proof.ThresholdOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bounds.Lower, bounds.Upper, bounds.Witness.Level)
	// Output: 95.97005 95.97006 41
}
