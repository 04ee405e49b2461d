package angle_test

import (
	"fmt"

	"github.com/dragoncross/dragoncross/angle"
)

func ExampleParse() {
	for _, text := range []string{"95,8", "95°48'", "3pi/7", "200"} {
		if a, err := angle.Parse(text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(a, "=", a.Degrees())
		}
	}
	// Output:
	// 95.8 = 479/5
	// 95.8 = 479/5
	// 540/7 = 540/7
	// angle 200° is out of range: give degrees above 0 and up to 180; use 160, which folds the mirror image
}

func ExampleParseRange() {
	fmt.Println(angle.ParseRange("95,752° – 95,828°"))
	// Output: 95.752..95.828 <nil>
}
