package audit

// A Claim is one result of the paper, as published and as computed here.
type Claim struct {
	Name      string `json:"name"`
	Published string `json:"published"`
	Computed  string `json:"computed"`
	Agrees    bool   `json:"agrees"`
	Note      string `json:"note,omitempty"`
}

// Published returns the results of Albers, Guo and Guo, "Intersections of Dragon
// Curves of the 18th Iteration", in this program's spelling: with decimal
// points, and with the vectors multiplied out. They serve only for comparison.
func Published() []Claim {
	pairs := [][2]string{
		{"run(89)", "5"},
		{"binary digits of 89", "1 0 1 1 0 0 1"},
		{"binary chain of P(8,89)", "P(2,0)→P(2,1) + P(4,4)→P(4,5) + P(5,10)→P(5,11) + P(8,88)→P(8,89)"},
		// Step 1 of this example has a misprint. These are the digits of its step 2.
		{"signed digits of 189", "1 1 0 0 0 -1 0 1"},
		{"signed chain of P(8,189)", "P(1,0)→P(1,1) + P(2,2)→P(2,3) + P(6,48)→P(6,47) + P(8,188)→P(8,189)"},

		{"cos β", "1/(2q)"},
		{"sin β", "sqrt(4q^2 - 1)/(2q)"},
		{"cos 2β", "(1 - 2q^2)/(2q^2)"},
		{"sin 2β", "sqrt(4q^2 - 1)/(2q^2)"},
		{"cos 3β", "(1 - 3q^2)/(2q^3)"},
		{"sin 3β", "(1 - q^2) sqrt(4q^2 - 1)/(2q^3)"},
		{"cos 4β", "(1 - 4q^2 + 2q^4)/(2q^4)"},
		{"sin 4β", "(1 - 2q^2) sqrt(4q^2 - 1)/(2q^4)"},
		{"cos 5β", "(1 - 5q^2 + 5q^4)/(2q^5)"},
		{"sin 5β", "(1 - 3q^2 + q^4) sqrt(4q^2 - 1)/(2q^5)"},

		{"signed digits of 114168", "1 1 1 0 0 0 -1 1 0 0 0 0 0 -1 0 0 0"},
		{"signed chain of P(18,114168)", "P(2,0)→P(2,1) + P(3,2)→P(3,3) + P(4,6)→P(4,7) + P(8,112)→P(8,111) + P(9,222)→P(9,223) + P(15,14272)→P(15,14271)"},
		{"vertex P(18,114168)", "((1 - q^2 + 2q^4 - q^6 + 3q^8 - q^10 + 5q^12 - 5q^14)/2, (-1 + q^2 + q^6 - q^8 + q^10 - 3q^12 + q^14) sqrt(4q^2 - 1)/2)"},
		{"edge 114167", "((q^14 - 4q^16 + 2q^18)/2, (-q^14 + 2q^16) sqrt(4q^2 - 1)/2)"},
		{"signed digits of 179694", "1 0 1 1 0 0 0 -1 1 0 0 0 -1 1 0 0 -1 0"},
		{"signed chain of P(18,179694)", "P(1,0)→P(1,1) + P(3,4)→P(3,5) + P(4,10)→P(4,11) + P(8,176)→P(8,175) + P(9,350)→P(9,351) + " +
			"P(13,5616)→P(13,5615) + P(14,11230)→P(14,11231) + P(17,89848)→P(17,89847)"},
		{"vertex P(18,179694)", "((2 - 3q^2 + 2q^4 - q^8 - 2q^14 - q^16)/2, (-q^2 - q^8 - q^16) sqrt(4q^2 - 1)/2)"},
		{"edge 179694", "((q^16 - 2q^18)/2, (q^16) sqrt(4q^2 - 1)/2)"},
		{"s", "(-1 + 2q^2 - q^4 + 3q^6 - q^8 + 5q^10 - 5q^12 + q^14 + q^16) / (q^12 (1 - 4q^2 + 3q^4))"},
		{"t", "(-1 + 5q^2 - 7q^4 + 2q^6 + q^8 - 3q^10 + q^14 - q^16 - 2q^18 + q^20) / (q^16 (1 - 4q^2 + 3q^4))"},

		{"Table 1 at 95.750°", "β 42.1250, q 0.674142, s -0.0228, t 0.8639"},
		{"Table 1 at 95.751°", "β 42.1245, q 0.674137, s -0.0098, t 0.8564"},
		{"Table 1 at 95.752°", "β 42.1240, q 0.674132, s 0.0031, t 0.8490"},
		{"Table 1 at 95.753°", "β 42.1235, q 0.674126, s 0.0161, t 0.8415"},
		{"Table 1 at 95.754°", "β 42.1230, q 0.674121, s 0.0290, t 0.8340"},
		{"Table 1 at 95.755°", "β 42.1225, q 0.674116, s 0.0420, t 0.8266"},
		{"Table 1 at 95.756°", "β 42.1220, q 0.674110, s 0.0549, t 0.8191"},
		{"Table 1 at 95.757°", "β 42.1215, q 0.674105, s 0.0679, t 0.8117"},
		{"Table 1 at 95.822°", "β 42.0890, q 0.673760, s 0.9170, t 0.3252"},
		{"Table 1 at 95.823°", "β 42.0885, q 0.673754, s 0.9302, t 0.3177"},
		{"Table 1 at 95.824°", "β 42.0880, q 0.673749, s 0.9434, t 0.3102"},
		{"Table 1 at 95.825°", "β 42.0875, q 0.673744, s 0.9565, t 0.3027"},
		{"Table 1 at 95.826°", "β 42.0870, q 0.673738, s 0.9697, t 0.2952"},
		{"Table 1 at 95.827°", "β 42.0865, q 0.673733, s 0.9829, t 0.2877"},
		{"Table 1 at 95.828°", "β 42.0860, q 0.673728, s 0.9961, t 0.2802"},
		{"Table 1 at 95.829°", "β 42.0855, q 0.673722, s 1.0092, t 0.2727"},
		{"Table 1 at 95.830°", "β 42.0850, q 0.673717, s 1.0224, t 0.2651"},

		{"Theorem 1", "cross for 95.752° ≤ α ≤ 95.828°"},
		{"Q_10 (Albers, 2006)", "intersects for 90° ≤ α ≤ 95.126°"},
	}
	claims := make([]Claim, len(pairs))
	for k, pair := range pairs {
		claims[k] = Claim{Name: pair[0], Published: pair[1]}
	}
	return claims
}
