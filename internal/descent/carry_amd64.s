//go:build !purego

#include "textflag.h"
#include "go_asm.h"

// func carryAVX2(p *points, count, shift int, re, im, one float64)
TEXT ·carryAVX2(SB), NOSPLIT, $0-48
	MOVQ         p+0(FP), SI
	MOVQ         count+8(FP), CX
	VMOVQ        shift+16(FP), X8
	VBROADCASTSD re+24(FP), Y9
	VBROADCASTSD im+32(FP), Y10
	VBROADCASTSD one+40(FP), Y11
	VXORPD       Y12, Y12, Y12
	VSUBPD       Y9, Y12, Y13      // -re

four:
	// The digit chooses the real part of the factor, in Y1, and what is added, in Y0.
	VMOVDQU   points_words(SI), Y0
	VPSLLQ    X8, Y0, Y0
	VBLENDVPD Y0, Y13, Y9, Y1
	VBLENDVPD Y0, Y11, Y12, Y0

	VMOVUPD points_x(SI), Y2
	VMOVUPD points_y(SI), Y3
	VMULPD  Y1, Y2, Y4
	VMULPD  Y10, Y3, Y5
	VSUBPD  Y5, Y4, Y4
	VADDPD  Y0, Y4, Y4
	VMULPD  Y10, Y2, Y2
	VMULPD  Y1, Y3, Y3
	VADDPD  Y3, Y2, Y2
	VMOVUPD Y4, points_x(SI)
	VMOVUPD Y2, points_y(SI)

	ADDQ $32, SI
	SUBQ $4, CX
	JG   four

	VZEROUPPER
	RET
