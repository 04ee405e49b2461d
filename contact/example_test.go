package contact_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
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

func ExamplePoint_Float64() {
	result, _ := contact.Check(context.Background(), angle.MustParse("90"))
	fmt.Println(result.Witness.At.Float64())
	// Output: 0.5 -0.25
}

func Example_badInput() {
	_, fromAngle := angle.Parse("200")
	_, fromCurve := curve.ParseFolds("LX")
	_, fromContact := contact.CheckLevel(context.Background(), angle.MustParse("95"), -1)
	stopped, stop := context.WithCancel(context.Background())
	stop()
	_, other := contact.Check(stopped, angle.MustParse("95"))
	for _, err := range []error{fromAngle, fromCurve, fromContact, other} {
		fmt.Println(errors.Is(err, contact.ErrBadInput))
	}
	// Output:
	// true
	// true
	// true
	// false
}

func ExampleClearance() {
	gap, err := contact.Clearance(context.Background(), angle.MustParse("100"), 6)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(gap.Width, "between edges", gap.I, "and", gap.J, "from level", gap.FirstLevel)
	// Output: 0.532089 between edges 6 and 10 from level 4
}
