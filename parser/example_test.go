package parser_test

import (
	"context"
	"fmt"
	"log"

	"github.com/zhparse/zhparse/parser"
)

func Example() {
	p, err := parser.Load(parser.Options{Grammar: "zh"})
	if err != nil {
		log.Fatal(err)
	}
	result, err := p.Parse(context.Background(), "我喜欢喝咖啡")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Readings[0].Category)
	for _, word := range result.Readings[0].Words {
		fmt.Println(word.Form, word.Deprel, word.Head)
	}
	// Output:
	// parsed S
	// 我 nsubj 2
	// 喜欢 root 0
	// 喝 xcomp 2
	// 咖啡 obj 3
}

func ExampleParser_Parse_partial() {
	p, err := parser.Load(parser.Options{Grammar: "en"})
	if err != nil {
		log.Fatal(err)
	}
	result, err := p.Parse(context.Background(), "he sleep")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.ReadingCount, len(result.Fragments.Tree.Children), "fragments")
	// Output: partial 0 2 fragments
}
