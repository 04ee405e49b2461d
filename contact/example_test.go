package contact_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
)

func ExampleCheck() {
	result, err := contact.Check(context.Background(), angle.MustParse("95.8"))
	if err != nil {
		log.Fatal(err)
	}
	w := result.Witness
	fmt.Println(result.Verdict, "at level", w.Level, "where edges", w.I, "and", w.J, w.Kind)
	// Output: intersects at level 18 where edges 114166 and 179695 cross
}

func ExampleCheckLevel() {
	result, err := contact.CheckLevel(context.Background(), angle.MustParse("95.8"), 17)
	fmt.Println(result.Verdict, err)
	// Output: simple <nil>
}

func ExampleList() {
	for c, err := range contact.List(context.Background(), angle.MustParse("90"), 4, contact.Options{Digits: 3}) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(c.I, c.J, c.Kind, c.At)
	}
	// Output:
	// 6 10 touch {0.500 -0.250}
	// 6 11 touch {0.500 -0.250}
	// 7 10 touch {0.500 -0.250}
	// 7 11 touch {0.500 -0.250}
}

func ExampleCount() {
	counts, err := contact.Count(context.Background(), angle.MustParse("91"), 12, contact.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(counts.Cross, "cross,", counts.Touch, "touch")
	// Output: 24 cross, 30 touch
}

func ExampleBetween() {
	c, err := contact.Between(context.Background(), angle.MustParse("91"), 9, big.NewInt(223), big.NewInt(351))
	fmt.Println(c.Kind, err)
	// Output: touch <nil>
}
