package descent

import "math/big"

// A Contact is two edges, I < J, and what they share.
type Contact struct {
	I, J *big.Int
	Kind Kind
}

// Compare orders contacts by I, and then by J.
func Compare(a, b Contact) int {
	if order := a.I.Cmp(b.I); order != 0 {
		return order
	}
	return a.J.Cmp(b.J)
}

// MakeContacts returns n contacts whose indices are zero, and allocated together.
func MakeContacts(n int) []Contact {
	type indices struct {
		i, j  big.Int
		words [2][1]big.Word
	}
	store, out := make([]indices, n), make([]Contact, n)
	for k := range out {
		s := &store[k]
		out[k] = Contact{I: s.i.SetBits(s.words[0][:0]), J: s.j.SetBits(s.words[1][:0])}
	}
	return out
}

// Contacts names the edges of the hits of one level.
func Contacts(hits []Hit, level int) []Contact {
	out := MakeContacts(len(hits))
	for k := range hits {
		hits[k].Edges(level, out[k].I, out[k].J)
		out[k].Kind = hits[k].Kind
	}
	return out
}
