//go:build !amd64 || purego

package rowtext

func (s *style) spell(to []Numeral, numbers []int64) { s.spellPlain(to, numbers) }
