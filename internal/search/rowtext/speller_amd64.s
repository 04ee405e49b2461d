//go:build !purego

#include "textflag.h"
#include "go_asm.h"

#define FLOOR $1

#define BROADCAST(bits, x, y) \
	MOVQ         bits, AX; \
	VMOVQ        AX, x; \
	VPBROADCASTQ x, y

// DIGITS turns each number below 10^8 into its eight digits, a byte each. It splits them three
// times. Each quotient is a product with a rounded reciprocal, which is exact in that range.
#define DIGITS(n) \
	VPMULUDQ Y10, n, Y2; \
	VPSRLQ   $40, Y2, Y2; \
	VPMULUDQ Y11, Y2, Y3; \
	VPSUBQ   Y3, n, n; \
	VPSLLQ   $32, n, n; \
	VPOR     Y2, n, n; \
	\
	VPMULHUW Y12, n, Y2; \
	VPSRLW   $3, Y2, Y2; \
	VPMULLW  Y13, Y2, Y3; \
	VPSUBW   Y3, n, n; \
	VPSLLD   $16, n, n; \
	VPOR     Y2, n, n; \
	\
	VPMULHUW Y14, n, Y2; \
	VPMULLW  Y15, Y2, Y3; \
	VPSUBW   Y3, n, n; \
	VPSLLW   $8, n, n; \
	VPOR     Y2, n, n

#define START \
	MOVQ to+8(FP), DI; \
	MOVQ count+24(FP), CX

// func spellAVX2(templates *template, to *Numeral, numbers *int64, count int) bool
//
// It makes three short passes, whose turns overlap better than those of one long pass would.
// Between them, the numerals hold what is known so far.
TEXT ·spellAVX2(SB), NOSPLIT, $0-33
	VPXOR Y5, Y5, Y5
	VPXOR Y6, Y6, Y6                         // the bits of all sizes
	BROADCAST($0x4330000000000000, X7, Y7)   // 2^52, near which floats count in ones
	BROADCAST($0x4197D78400000000, X8, Y8)   // 10^8 as a float
	BROADCAST($100000000, X9, Y9)
	BROADCAST($109951163, X10, Y10)          // 2^40/10^4
	BROADCAST($10000, X11, Y11)
	BROADCAST($0x147B147B147B147B, X12, Y12) // 2^19/100
	BROADCAST($0x0064006400640064, X13, Y13) // 100
	BROADCAST($0x199A199A199A199A, X14, Y14) // 2^16/10
	BROADCAST($0x000A000A000A000A, X15, Y15) // 10

	MOVQ numbers+16(FP), SI
	START

halves:
	// The sizes, in Y1.
	VMOVDQU  (SI), Y1
	VPCMPGTQ Y1, Y5, Y2
	VPXOR    Y2, Y1, Y1
	VPSUBQ   Y2, Y1, Y1
	VPOR     Y1, Y6, Y6

	// Their quotients by 10^8 in Y0, and the rest in Y1. A quotient is below 2^26, so
	// rounding moves it by less than 10^-8, and never up to a whole number.
	VPOR     Y7, Y1, Y0
	VSUBPD   Y7, Y0, Y0
	VDIVPD   Y8, Y0, Y0
	VROUNDPD FLOOR, Y0, Y0
	VADDPD   Y7, Y0, Y0
	VPSUBQ   Y7, Y0, Y0
	VPMULUDQ Y9, Y0, Y2
	VPSUBQ   Y2, Y1, Y1
	VMOVDQU  Y0, (DI)
	VMOVDQU  Y1, 32(DI)
	ADDQ     $32, SI
	ADDQ     $128, DI
	SUBQ     $4, CX
	JNZ      halves

	START

digits:
	// Each numeral gets its 16 digits.
	VMOVDQU      (DI), Y0
	VMOVDQU      32(DI), Y1
	DIGITS(Y0)
	DIGITS(Y1)
	VPUNPCKLQDQ  Y1, Y0, Y2
	VPUNPCKHQDQ  Y1, Y0, Y3
	VMOVDQU      X2, (DI)
	VMOVDQU      X3, 32(DI)
	VEXTRACTI128 $1, Y2, 64(DI)
	VEXTRACTI128 $1, Y3, 96(DI)
	ADDQ         $128, DI
	SUBQ         $4, CX
	JNZ          digits

	MOVQ templates+0(FP), R8
	MOVQ numbers+16(FP), SI
	START

text:
	// The zeros in front and the sign choose the template.
	VBROADCASTI128 (DI), Y2
	VPCMPGTB       X5, X2, X3
	VPMOVMSKB      X3, AX
	ORL            $0x10000, AX
	TZCNTL         AX, AX
	MOVQ           (SI), BX
	SHLQ           $1, BX
	ADCL           AX, AX
	IMULL          $template__size, AX
	VPSHUFB        template_digit(R8)(AX*1), Y2, Y2
	VPADDB         template_text(R8)(AX*1), Y2, Y2
	VMOVDQU        Y2, (DI)
	ADDQ           $8, SI
	ADDQ           $32, DI
	DECQ           CX
	JNZ            text

	VPSRLQ $52, Y6, Y6
	VPTEST Y6, Y6
	SETEQ  ret+32(FP)
	VZEROUPPER
	RET
