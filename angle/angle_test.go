package angle

import (
	"encoding/json"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

var spellings = map[string][]string{
	"95.8": {
		"95.8", "95,8", "95.8°", "95.8 deg", "95.8 Degrees", "95.8º", "479/5", "479 / 5", "95°48'", "95° 48′",
		"9.58e1", "9.58E+1", "958e-1", "+95.80", " 95.8 ", "\u00a095.8\u202f°", "\ufeff95.8\u200b", "095.8", "479pi/900",
		"95.8*Degree", "95.8 Degree", "(479*Degree)/5", `95.8 \[Degree]`, "95.8`", "95.8`20.", "9.58`15.95*^1", "958*^-1",
		"=95.8*PI()/180", `$95.8^\circ$`, `95.8^{\circ}`, "np.float64(95.8)", "479/5°", "９５．８",
	},
	"90":       {"pi/2", "π/2", "PI / 2", "pi/2 rad", "0.5pi", "1/2*pi", "90.", "090/01", "PI()/2", "=PI()/2", "np.pi/2", "M_PI/2", "1/2pi"},
	"96":       {"8π/15", "8 pi / 15", "8*pi/15", "(8*Pi)/15", "(8 Pi)/15", "pi*8/15", "(8/15)π", `\frac{8\pi}{15}`},
	"180":      {"180", "pi"},
	"540/7":    {"540/7", "3pi/7"},
	"95.8125":  {`95°48'45"`, "95°48′45″", "95°48'45''", "95°48.75'"},
	"0.000001": {"1e-6", ".000001"},
}

func TestParse(t *testing.T) {
	for want, texts := range spellings {
		for _, text := range texts {
			if a, err := Parse(text); err != nil || a.String() != want {
				t.Errorf("Parse(%q) = %v, %v; want %s", text, a, err, want)
			}
		}
	}
	long := "95." + strings.Repeat("7", limits.AngleDigits)
	if a, err := Parse(long); err != nil || a.String() != long {
		t.Errorf("an angle with the most places: %v", err)
	}
	binary := "1/" + new(big.Int).Lsh(big.NewInt(1), 6000).String()
	if a, err := Parse(binary); err != nil || a.String() != binary {
		t.Errorf("a fraction with too many places is not kept as one: %v", err)
	}
}

func TestParseRefuses(t *testing.T) {
	for hint, texts := range map[string][]string{
		"above 0 and up to 180": {
			"", "0", "-5", "360", "180.0000000001", "NaN", "Inf", "1p4", "0x5F", "0b11", "9_5", "95 8", "1/0", "95.8.1", "1,000.5",
			"--5", "1e", "e1", "pi2", "95°48", "95.5°30'", "٩٥", "95\x00", "1/2/3",
			"90*2", "2(45)", "(90", "90)", "()", "pi*pi", "180/pi", "pi/2 deg", "90°°", "1/Degree", "90 deg rad", "pi/(0)", "*pi",
			"pi*", "=", "$", "95°/", "95°/2'", strings.Repeat("(", 3000) + "90" + strings.Repeat(")", 3000),
		},
		"use 160,":      {"200"},
		"use 90,":       {"3pi/2"},
		"about 95.7985": {"1.672 rad", "1,672 radians"},
		"2000 places":   {"1e999999999", "1e-999999999", "1e99999999999999999999", "1e-2001", "4/7e2000", "1e-2000/1e2000", "95." + strings.Repeat("7", 2001), strings.Repeat("9", 1e6)},
		"below 60":      {"95°60'", `95°10'61"`},
	} {
		for _, text := range texts {
			_, err := Parse(text)
			if !badinput.Is(err) || !strings.Contains(err.Error(), hint) || len(err.Error()) > 250 {
				t.Errorf("Parse(%.20q): %v; want a refusal with %q", text, err, hint)
			}
		}
	}
}

func TestParseRange(t *testing.T) {
	for _, text := range []string{
		"95.752..96", "95,752..96", "95.752 .. 96", "95.752-96", "95.752°–96°", "95.752 — 96", "95.752...96", "95.752…96",
		"95752e-3-8pi/15", "95.752 degree - 96",
	} {
		if r, err := ParseRange(text); err != nil || r.String() != "95.752..96" {
			t.Errorf("ParseRange(%q) = %v, %v", text, r, err)
		}
	}
	if r, err := ParseRange("1e-3"); err != nil || r.String() != "0.001..0.001" {
		t.Errorf("a single angle: %v, %v", r, err)
	}
	for _, text := range []string{"96..95", "..96", "95..", "-5", "0..90", "90..181", "1..2..3", "95--96", "90...5"} {
		if r, err := ParseRange(text); !badinput.Is(err) {
			t.Errorf("ParseRange(%q) = %v, %v", text, r, err)
		}
	}
}

func TestABadRangeGetsItsSpelling(t *testing.T) {
	for want, texts := range map[string][]string{
		"96..180":    {"96..", "96-", "96+", ">96", "α >= 96", "96..inf", "[96, ∞)", "96..200"},
		"0.001..90":  {"0..90", "..90", "<90", "0-90", "-5..90", "(0, 90]"},
		"95.7..95.8": {"[95.7,95.8]", "(95.7, 95.8)", "[95,7; 95,8]", "95.7:95.8", "95.7 to 95.8", "[95.7..95.8]", "95.7<α<95.8", "95.7 95.8"},
		"95..96":     {"[95,96]", "{95, 96}"},
	} {
		for _, text := range texts {
			if _, err := ParseRange(text); !badinput.Is(err) || !strings.HasSuffix(err.Error(), "as in "+want) {
				t.Errorf("ParseRange(%q): %v; want the advice %s", text, err, want)
			}
		}
	}
	for _, text := range []string{"-5", "200,5", "..", "95 8", "200..300", "ninety"} {
		if _, err := ParseRange(text); err == nil || strings.Contains(err.Error(), "no range") {
			t.Errorf("ParseRange(%q): %v", text, err)
		}
	}
}

func TestAngleIsImmutable(t *testing.T) {
	degrees := big.NewRat(90, 1)
	a, _ := New(degrees)
	degrees.SetInt64(1)
	a.Degrees().SetInt64(2)
	if a.String() != "90" || (Angle{}).String() != "180" {
		t.Errorf("got %v and the zero value %v", a, Angle{})
	}
}

func TestZeroValuesDoNotPanic(t *testing.T) {
	for _, degrees := range []*big.Rat{nil, new(big.Rat)} {
		if _, err := New(degrees); !badinput.Is(err) {
			t.Errorf("New(%v): %v", degrees, err)
		}
	}
	if err := (*Angle)(nil).UnmarshalText([]byte("90")); !badinput.Is(err) {
		t.Errorf("reading into nil: %v", err)
	}
	if err := new(Angle).UnmarshalText(nil); !badinput.Is(err) {
		t.Errorf("reading nil: %v", err)
	}
	var zero Range
	if zero.String() != "180..180" || zero.From.Cmp(zero.To) != 0 || zero.To.Degrees().Cmp(straight) != 0 {
		t.Errorf("the zero range is %v", zero)
	}
}

func TestShortDecimalsAgreeWithMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		text := strconv.Itoa(random.IntN(200)) + "."
		for range random.IntN(22) {
			text += string("0001234567895"[random.IntN(13)])
		}
		text += []string{"", "", "e+01", "e-03", "E0", "e2"}[random.IntN(6)]
		want, _ := new(big.Rat).SetString(text)
		a, err := Parse(text)
		if valid := want.Sign() > 0 && want.Cmp(straight) <= 0; valid != (err == nil) {
			t.Fatalf("Parse(%q): %v", text, err)
		}
		places, _ := want.FloatPrec()
		if err == nil && (a.Degrees().String() != want.String() || a.String() != want.FloatString(places)) {
			t.Fatalf("Parse(%q) = %v, which is %v", text, a, a.Degrees())
		}
	}
}

func TestJSON(t *testing.T) {
	var r Range
	if err := json.Unmarshal([]byte(`{"From": "pi/2", "To": "479/5"}`), &r); err != nil {
		t.Fatal(err)
	}
	if text, err := json.Marshal(r); err != nil || string(text) != `{"From":"90","To":"95.8"}` {
		t.Errorf("got %s, %v", text, err)
	}
}

func FuzzParseRange(f *testing.F) {
	for _, texts := range spellings {
		f.Add(texts[0] + ".." + texts[len(texts)-1])
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, err := ParseRange(text)
		if err != nil {
			if !badinput.Is(err) || strings.ContainsAny(err.Error(), "\n\r\x1b") {
				t.Fatalf("not a one-line refusal: %q", err)
			}
			return
		}
		if r.From.Degrees().Sign() <= 0 || r.From.Cmp(r.To) > 0 || r.To.Cmp(Angle{}) > 0 {
			t.Fatalf("accepted %v", r)
		}
		if again, err := ParseRange(r.String()); err != nil || again.String() != r.String() {
			t.Fatalf("%v reads back as %v, %v", r, again, err)
		}
	})
}
