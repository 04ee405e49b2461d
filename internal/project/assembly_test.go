package project

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// instructions lists those that the assembly may use, by the feature that the Go file beside it
// must ask for. Every amd64 processor has the first, and x/sys/cpu reports AVX2 only with AVX.
var instructions = map[string]string{
	"": `ADCL ADDQ ANDL CMPQ DECQ IMULL IMULQ INCQ JG JLT JMP JNZ MOVB MOVLQSX MOVQ ORL RET
		SETEQ SHLQ SUBQ XORQ`,
	"HasBMI1": `TZCNTL`,
	"HasAVX2": `VADDPD VANDPD VBLENDVPD VBROADCASTI128 VBROADCASTSD VCMPPD VDIVPD VEXTRACTI128 VMAXPD VMINPD
		VMOVDQU VMOVMSKPD VMOVQ VMOVUPD VMULPD VORPD VPADDB VPBROADCASTQ VPCMPEQQ VPCMPGTB VPCMPGTQ VPMOVMSKB
		VPMULHUW VPMULLW VPMULUDQ VPOR VPSHUFB VPSLLD VPSLLQ VPSLLW VPSRLQ VPSRLW VPSUBQ VPSUBW VPTEST
		VPUNPCKHQDQ VPUNPCKLQDQ VPXOR VROUNDPD VSUBPD VXORPD VZEROUPPER`,
}

func TestAssemblyUsesOnlyFeaturesThatAreAskedFor(t *testing.T) {
	featureOf := map[string]string{}
	for feature, names := range instructions {
		for name := range strings.FieldsSeq(names) {
			featureOf[name] = feature
		}
	}
	paths := strings.Fields(output(t, "go", "list", "-f", `{{range .SFiles}}{{$.Dir}}/{{.}} {{end}}`, "./..."))
	for _, path := range paths {
		assembly, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		caller, err := os.ReadFile(strings.TrimSuffix(path, ".s") + ".go")
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(`(?m)^\t([A-Z][A-Z0-9_]*)`).FindAllStringSubmatch(string(assembly), -1) {
			name := match[1]
			feature, known := featureOf[name]
			switch {
			case strings.Contains(string(assembly), "#define "+name):
			case !known:
				t.Errorf("%s uses %s: add it to this test, under the feature that it needs", path, name)
			case !strings.Contains(string(caller), "cpu.X86."+feature):
				t.Errorf("%s uses %s, but its Go file does not ask for %s", path, name, feature)
			}
		}
	}
}
