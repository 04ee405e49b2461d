//go:build linux

package main

import (
	"fmt"
	"strings"
)

// header starts a table in Markdown.
func header(columns ...any) {
	row(columns...)
	fmt.Println("|" + strings.Repeat("---|", len(columns)))
}

func row(cells ...any) {
	for _, cell := range cells {
		fmt.Print("| ", cell, " ")
	}
	fmt.Println("|")
}

func code(text string) string { return "`" + text + "`" }
