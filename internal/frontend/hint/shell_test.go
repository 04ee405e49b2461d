package hint

import "testing"

func TestEachSystemHasItsOwnQuotes(t *testing.T) {
	for _, c := range []struct{ system, word, want string }{
		{"windows", `C:\proofs\t.cert`, `C:\proofs\t.cert`},
		{"windows", `C:\my proofs\t.cert`, `"C:\my proofs\t.cert"`},
		{"windows", `a&b.cert`, `"a&b.cert"`},
		{"windows", `95°48'30"`, `"95°48'30"""`},
		{"linux", `t.cert`, `t.cert`},
		{"linux", `my proof.cert`, `"my proof.cert"`},
		{"linux", `a\b$c's`, `'a\b$c'\''s'`},
	} {
		if got := quoteOn(c.system, c.word); got != c.want {
			t.Errorf("%s, %s: got %s, want %s", c.system, c.word, got, c.want)
		}
	}
}
