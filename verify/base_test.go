package verify

import (
	"go/ast"
	"go/build"
	goparser "go/parser"
	"go/token"
	"strings"
	"testing"
)

const floatNames = " float32 float64 complex complex64 complex128 Float Float32 Float64 NewFloat "

func TestTheTrustedBaseStaysApartAndUsesNoFloats(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range pkg.Imports {
		first, _, _ := strings.Cut(path, "/")
		if strings.Contains(first, ".") || path == "math" || path == "math/cmplx" || path == "unsafe" {
			t.Errorf("imports %s", path)
		}
	}
	files := token.NewFileSet()
	for _, name := range pkg.GoFiles {
		file, err := goparser.ParseFile(files, name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for n := range ast.Preorder(file) {
			literal, _ := n.(*ast.BasicLit)
			word, _ := n.(*ast.Ident)
			if literal != nil && (literal.Kind == token.FLOAT || literal.Kind == token.IMAG) ||
				word != nil && strings.Contains(floatNames, " "+word.Name+" ") {
				t.Errorf("%v: floating point", files.Position(n.Pos()))
			}
		}
	}
}
