package verify_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/dragoncross/dragoncross/verify"
)

// The whole proof of Theorem 1 of Albers, Guo and Guo.
func ExampleCheck() {
	const certificate = `dragoncross certificate 1
level 18
claim intersects 95.752 95.828
range 95.752 95.828
meet 18 114167 179694 1
end`
	statement, err := verify.Check(context.Background(), strings.NewReader(certificate))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(statement)
	// Output: At every angle from 95.752° to 95.828°, the dragon curve of level 18 meets itself.
}
