package result

import (
	"encoding/json"
	"math/big"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestAHugeCountStaysExact(t *testing.T) {
	count := new(big.Int).Lsh(big.NewInt(1), 70)
	got, err := json.Marshal(Result{Input: "x", Status: Parsed, ReadingCount: count, Readings: []Reading{}})
	if want := `{"input":"x","status":"parsed","reading_count":1180591620717411303424,"readings":[]}`; err != nil ||
		string(got) != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestEveryFieldIsDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../docs/json.md")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[reflect.Type]bool{reflect.TypeFor[big.Int](): true}
	var check func(reflect.Type)
	check = func(of reflect.Type) {
		for of.Kind() == reflect.Pointer || of.Kind() == reflect.Slice {
			of = of.Elem()
		}
		if of.Kind() != reflect.Struct || seen[of] {
			return
		}
		seen[of] = true
		for field := range of.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if !field.IsExported() || name == "-" {
				continue
			}
			if !regexp.MustCompile("[`{ ]" + name + "[`},]").Match(manual) {
				t.Errorf("docs/json.md lacks %q, of %s", name, of)
			}
			check(field.Type)
		}
	}
	check(reflect.TypeFor[Result]())
}
