package curve_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
)

func ExampleVertex() {
	ctx := context.Background()
	v, err := curve.Vertex(ctx, 4, big.NewInt(11))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(v)
	fmt.Println(v.Decimals(ctx, angle.MustParse("95.8"), 8))
	// Output:
	// ((2 - 3q^2 + 2q^4)/2, (-q^2) sqrt(4q^2 - 1)/2)
	// 0.52505125 -0.20515966 <nil>
}

func ExampleChain() {
	chain, err := curve.Chain(8, big.NewInt(189), curve.Signed)
	if err != nil {
		log.Fatal(err)
	}
	for _, link := range chain {
		fmt.Printf("level %d: %v to %v\n", link.Level, link.From, link.To)
	}
	// Output:
	// level 1: 0 to 1
	// level 2: 2 to 3
	// level 6: 48 to 47
	// level 8: 188 to 189
}

func ExampleSigma() {
	for k := range int64(7) {
		turn, _ := curve.Sigma(3, big.NewInt(k+1))
		fmt.Print(turn)
	}
	// Output: LLRLLRR
}

func ExampleRun() {
	fmt.Println(curve.Run(big.NewInt(0b1011001)))
	// Output: 5
}

func ExampleCos() {
	c, _ := curve.Cos(6)
	fmt.Printf("cos 6β = (%v)/(2q^6)\n", c)
	// Output: cos 6β = (1 - 6q^2 + 9q^4 - 2q^6)/(2q^6)
}

func ExampleWalk() {
	vertices, err := curve.Walk(angle.MustParse("100"), 2)
	if err != nil {
		log.Fatal(err)
	}
	for k, z := range vertices {
		if k == 1 || k == 2 {
			fmt.Printf("%d %.4f\n", k, z)
		}
	}
	// Output:
	// 1 (0.0740-0.4195i)
	// 2 (0.5000-0.4195i)
}
