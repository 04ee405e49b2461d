package proof

import "testing"

func BenchmarkThreshold100(b *testing.B) {
	for b.Loop() {
		if _, err := Threshold(b.Context(), 100, ThresholdOptions{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkAtlas(b *testing.B) {
	for b.Loop() {
		if _, err := Atlas(b.Context(), mustRange(b, "90..180"), Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
