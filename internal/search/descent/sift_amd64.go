//go:build !purego

package descent

import "golang.org/x/sys/cpu"

func sift(s *Layer, nodes []Node, out []Marks) {
	if !cpu.X86.HasAVX2 {
		siftPlain(s, nodes, out)
	} else if len(nodes) > 0 {
		siftAVX2(s, &s.rows[0], s.first, &nodes[0], &out[:len(nodes)][0], len(nodes))
	}
}

// siftAVX2 is siftPlain with the four children of a node in one register.
//
//go:noescape
func siftAVX2(s *Layer, rows *row, first int, nodes *Node, out *Marks, n int)
