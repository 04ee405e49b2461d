package verify

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func benchmarkCheck(b *testing.B, certificate []byte) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Check(b.Context(), bytes.NewReader(certificate)); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkShipped(b *testing.B) {
	for _, name := range []string{"theorem-1", "atlas", "threshold"} {
		certificate, err := os.ReadFile(filepath.Join("..", "certificates", name+".cert"))
		if err != nil {
			b.Fatal(err)
		}
		b.Run(name, func(b *testing.B) { benchmarkCheck(b, certificate) })
	}
}
