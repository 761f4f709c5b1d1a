package analysis

import (
	"strings"
	"testing"
)

func TestAGoodLineOfPinyinIsNotStarredForAHomophone(t *testing.T) {
	engine := engineWithBeam(t, "zh", 40)
	for _, line := range []string{
		"wo3 kan4 guo4 zhe4 ben3 xiao3_shuo1", // zhe4 is no aspect marker
		"tā hěn xǐhuan zhè zhī māo",
		"hai2_zi5 men5 gao1_gao1_xing4_xing4 de5 hui2_jia1 le5", // de5 is 地, though 的 is commoner
		"wo3 de5 sheng1_ri4 shi4 er4 yue4 shi2_wu3 hao4",
	} {
		if s := mustParse(t, engine, line); s.Verdict != Grammatical || s.Fault != nil {
			t.Errorf("%s is %s, for %v", line, s.Verdict, s.Fault)
		}
	}
}

func TestAWrongLineOfPinyinIsCorrectedInCharacters(t *testing.T) {
	engine := engineWithBeam(t, "zh", 40)
	for _, c := range []struct{ line, read, place, correction string }{
		{"ta1 pao3 hen3 kuai4", "他跑很快", "hen3", "他跑得很快"},
		{"wo3 mai3 le5 liang3 ben3 mao1", "我买了两本猫", "ben3", "我买了两只猫"},
		{"(1) Tā xuéxí zài Běijīng.", "他学习在北京", "xuéxí zài Běijīng", "他在北京学习。"},
		{"ㄊㄚ ㄆㄠˇ ㄏㄣˇ ㄎㄨㄞˋ", "他跑很快", "ㄏㄣˇ", "他跑得很快"},
		{"wo3 you3 shi2_liang3 ben3 shu1", "我有十两本书", "shi2_liang3", "我有十二本书"},
	} {
		s := mustParse(t, engine, c.line)
		if s.Verdict != Ungrammatical {
			t.Errorf("%s is %s", c.line, s.Verdict)
			continue
		}
		place := string([]rune(c.line)[s.Fault.Start:s.Fault.End])
		if place != c.place || s.Corrections[0].Text != c.correction || !strings.Contains(s.Fault.Says, c.read) {
			t.Errorf("%s: at %q, %s → %s", c.line, place, s.Fault.Says, s.Corrections[0].Text)
		}
	}
}

func TestANumberInPinyinIsReadAsCharacters(t *testing.T) {
	s := mustParse(t, engineWithBeam(t, "zh", 40), "wo3 you3 shi2_wu3 ben3 shu1")
	if got := s.Readings(1)[0].Characters(); got != "我有十五本书" {
		t.Errorf("it is read as %s", got)
	}
}
