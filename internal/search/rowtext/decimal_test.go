package rowtext

import (
	"math/big"
	"testing"
)

func TestAppendUnits(t *testing.T) {
	for _, c := range []struct {
		units  string
		places int
		want   string
	}{
		{"0", 3, "0.000"}, {"-5", 3, "-0.005"}, {"12345", 3, "12.345"}, {"123", 3, "0.123"}, {"-7", 0, "-7"},
		{"1234", -5, "1.234e8"}, {"-1234", 40, "-1.234e-37"}, {"0", 40, "0"}, {"0", -11, "0"}, {"0", 0, "0"},
		{"-123456789012345678901", 20, "-1.23456789012345678901"},
	} {
		units, _ := new(big.Int).SetString(c.units, 10)
		if got := string(AppendUnits(nil, units, c.places)); got != c.want {
			t.Errorf("%s units to %d places: got %s, want %s", c.units, c.places, got, c.want)
		}
	}
}
