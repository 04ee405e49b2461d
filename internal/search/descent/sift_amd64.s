//go:build !purego

#include "textflag.h"
#include "go_asm.h"

#define LE $2
#define GE $13
#define GT $14

// SLAB clears the lanes of Y4 in which value lies outside slab d of the row.
#define SLAB(value, d) \
	VCMPPD GE, (row_lo+32*d)(AX), value, Y5; \
	VCMPPD LE, (row_hi+32*d)(AX), value, Y6; \
	VANDPD Y5, Y4, Y4; \
	VANDPD Y6, Y4, Y4

// func siftAVX2(s *Layer, rows *row, first int, nodes *Node, out *Marks, n int)
TEXT ·siftAVX2(SB), NOSPLIT, $0-48
	MOVQ s+0(FP), AX
	MOVQ rows+8(FP), R8
	MOVQ first+16(FP), R9
	MOVQ nodes+24(FP), SI
	MOVQ out+32(FP), DI
	MOVQ n+40(FP), CX

	VMOVUPD      Layer_mx(AX), Y10
	VMOVUPD      Layer_my(AX), Y11
	VBROADCASTSD Layer_sideTol(AX), Y12
	VXORPD       Y14, Y14, Y14
	VSUBPD       Y12, Y14, Y13      // -tol

node:
	MOVLQSX Node_K(SI), AX
	SUBQ    R9, AX
	IMULQ   $row__size, AX
	ADDQ    R8, AX

	// The children's b, as x in Y2 and y in Y3.
	VBROADCASTSD Node_B(SI), Y0
	VBROADCASTSD (Node_B+8)(SI), Y1
	VMULPD       Y10, Y0, Y2
	VMULPD       Y11, Y1, Y4
	VSUBPD       Y4, Y2, Y2
	VADDPD       row_tx(AX), Y2, Y2
	VMULPD       Y10, Y1, Y3
	VMULPD       Y11, Y0, Y4
	VADDPD       Y4, Y3, Y3
	VADDPD       row_ty(AX), Y3, Y3

	// near, in Y4.
	VPCMPEQQ Y4, Y4, Y4
	VADDPD   Y3, Y2, Y0
	VSUBPD   Y3, Y2, Y1
	SLAB(Y2, 0)
	SLAB(Y3, 1)
	SLAB(Y0, 2)
	SLAB(Y1, 3)

	// side in Y0, rise in Y1, and straddle in Y7.
	VMOVUPD row_cy(AX), Y1
	VMULPD  row_cx(AX), Y3, Y0
	VMULPD  Y1, Y2, Y5
	VSUBPD  Y5, Y0, Y0
	VADDPD  Y1, Y3, Y5
	VADDPD  Y1, Y0, Y6
	VMINPD  Y5, Y3, Y7
	VMINPD  Y6, Y0, Y8
	VMAXPD  Y8, Y7, Y7
	VSUBPD  Y7, Y14, Y7
	VMAXPD  Y5, Y3, Y5
	VMAXPD  Y6, Y0, Y6
	VMINPD  Y5, Y7, Y7
	VMINPD  Y6, Y7, Y7

	VCMPPD    GE, Y13, Y7, Y5
	VCMPPD    GT, Y12, Y7, Y6
	VMOVMSKPD Y4, AX
	VMOVMSKPD Y5, BX
	VMOVMSKPD Y6, DX
	ANDL      AX, BX
	ANDL      AX, DX
	MOVB      AX, Marks_Near(DI)
	MOVB      BX, Marks_Meet(DI)
	MOVB      DX, Marks_Cross(DI)

	ADDQ $Node__size, SI
	ADDQ $Marks__size, DI
	DECQ CX
	JNZ  node

	VZEROUPPER
	RET
