package limits

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// addConstants adds the constants at the top level of a package that are written in numbers
// alone. A time is given in seconds.
func addConstants(t *testing.T, values map[string]float64, prefix, folder string) {
	paths, _ := filepath.Glob(filepath.Join(folder, "*.go"))
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for name, object := range file.Scope.Objects {
			spec, ok := object.Decl.(*ast.ValueSpec)
			if !ok || object.Kind != ast.Con || len(spec.Values) != 1 {
				continue
			}
			text := strings.ReplaceAll(types.ExprString(spec.Values[0]), "time.Second", "1")
			values[prefix+name] = math.NaN()
			if result, err := types.Eval(token.NewFileSet(), nil, token.NoPos, text); err == nil {
				values[prefix+name], _ = constant.Float64Val(constant.ToFloat(result.Value))
			}
		}
	}
}

// numbersIn reads 1,000, 0.1, 3·10¹⁰, 2^20 and 16 MiB. It gives each part of a power too.
func numbersIn(text string) (numbers []float64) {
	number := regexp.MustCompile(`(\d[\d,]*(?:\.\d+)?)(?:·(10))?(?:\^([\d,]+)|([⁰¹²³⁴⁵⁶⁷⁸⁹]+))?( [KM]iB)?`)
	plain := strings.NewReplacer(",", "", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4",
		"⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	for _, found := range number.FindAllStringSubmatch(text, -1) {
		value, _ := strconv.ParseFloat(plain.Replace(found[1]), 64)
		exponent, err := strconv.ParseFloat(plain.Replace(found[3]+found[4]), 64)
		switch {
		case found[5] != "":
			numbers = append(numbers, value*map[string]float64{" KiB": 1 << 10, " MiB": 1 << 20}[found[5]])
		case err != nil:
			numbers = append(numbers, value)
		case found[2] != "":
			numbers = append(numbers, value*math.Pow(10, exponent))
		default:
			numbers = append(numbers, math.Pow(value, exponent), exponent)
		}
	}
	return numbers
}

// TestThePageOfLimits expects each limit of this package and of the checker in docs/limits.md:
// its name in a comment, and its value just before that.
func TestThePageOfLimits(t *testing.T) {
	page, err := os.ReadFile("../../../docs/limits.md")
	if err != nil {
		t.Fatal(err)
	}
	values, isNamed := map[string]float64{}, map[string]bool{}
	addConstants(t, values, "", ".")
	addConstants(t, values, "verify.", "../../../verify")
	addConstants(t, values, "descent.", "../../search/descent")
	for _, found := range regexp.MustCompile(`([^|>]*)<!-- ([\w. ]+) -->`).FindAllStringSubmatch(string(page), -1) {
		for name := range strings.FieldsSeq(found[2]) {
			isNamed[name] = true
			if value, ok := values[name]; !ok {
				t.Errorf("the page names %s, which is no constant", name)
			} else if !slices.Contains(numbersIn(found[1]), value) {
				t.Errorf("%s is %v, but the page says %q", name, value, found[1])
			}
		}
	}
	for name := range values {
		if isLimit := token.IsExported(name) || strings.HasPrefix(name, "verify.max"); isLimit && !isNamed[name] {
			t.Errorf("docs/limits.md needs a row with the value of %s, followed by <!-- %[1]s -->", name)
		}
	}
}
