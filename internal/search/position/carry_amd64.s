//go:build !purego

#include "textflag.h"
#include "go_asm.h"

#define ONE        $0x3FF0000000000000
#define SIGN       $0x8000000000000000
#define BELOW_HALF $0x3FDFFFFFFFFFFFFF
#define WHOLES     $0x4338000000000000 // 1.5·2^52, near which floats count in ones
#define TRUNCATE   $3

#define BROADCAST(bits, x, y) \
	MOVQ         bits, AX; \
	VMOVQ        AX, x; \
	VPBROADCASTQ x, y

// TIMES multiplies x + iy by re + i·im.
#define TIMES(x, y, re, im) \
	VMULPD im, x, Y8; \
	VMULPD im, y, Y9; \
	VMULPD re, x, x; \
	VMULPD re, y, y; \
	VSUBPD Y9, x, x; \
	VADDPD Y8, y, y

// STEP moves a digit into the sign of the words, and applies its map.
#define STEP(x, y, words) \
	VPSLLQ    X10, words, Y6; \
	VBLENDVPD Y6, Y13, Y12, Y7; \
	VBLENDVPD Y6, Y14, Y15, Y6; \
	TIMES(x, y, Y7, Y11); \
	VADDPD    Y6, x, x

// ROUND stores the nearest integers, with ties away from zero. It needs SIGN in Y4,
// BELOW_HALF in Y5 and WHOLES in Y6.
#define ROUND(value, to) \
	VANDPD   Y4, value, Y8; \
	VORPD    Y5, Y8, Y8; \
	VADDPD   Y8, value, value; \
	VROUNDPD TRUNCATE, value, value; \
	VADDPD   Y6, value, value; \
	VPSUBQ   Y6, value, value; \
	VMOVDQU  value, to

// func carryAVX2(p *points, count int, r *route)
TEXT ·carryAVX2(SB), NOSPLIT, $0-24
	MOVQ p+0(FP), SI
	MOVQ count+8(FP), CX
	MOVQ r+16(FP), DI

	// The digit 0 takes Y12 and Y15, and the digit 1 takes Y13 and Y14.
	VXORPD       Y15, Y15, Y15
	VBROADCASTSD route_width(DI), Y12
	VSUBPD       Y12, Y15, Y13
	BROADCAST(ONE, X14, Y14)

eight:
	VMOVUPD points_along(SI), Y0
	VMOVUPD (points_along+32)(SI), Y2
	VXORPD  Y1, Y1, Y1
	VXORPD  Y3, Y3, Y3
	VMOVDQU points_words(SI), Y4
	VMOVDQU (points_words+32)(SI), Y5
	XORQ    BX, BX // the digit
	MOVQ    $63, DX
	JMP     test

digit:
	VMOVQ        DX, X10
	VBROADCASTSD route_heights(DI)(BX*8), Y11
	STEP(Y0, Y1, Y4)
	STEP(Y2, Y3, Y5)
	INCQ         BX
	DECQ         DX

test:
	CMPQ BX, route_digits(DI)
	JLT  digit

	VBROADCASTSD route_scale(DI), Y6
	VBROADCASTSD (route_scale+8)(DI), Y7
	TIMES(Y0, Y1, Y6, Y7)
	TIMES(Y2, Y3, Y6, Y7)

	BROADCAST(SIGN, X4, Y4)
	BROADCAST(BELOW_HALF, X5, Y5)
	BROADCAST(WHOLES, X6, Y6)
	ROUND(Y0, points_x(SI))
	ROUND(Y1, points_y(SI))
	ROUND(Y2, (points_x+32)(SI))
	ROUND(Y3, (points_y+32)(SI))

	ADDQ $64, SI
	SUBQ $8, CX
	JG   eight

	VZEROUPPER
	RET
