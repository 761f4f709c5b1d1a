package parser_test

import (
	"context"
	"fmt"
	"log"
	"regexp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/parser"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func ExampleParser_Parse_corrections() {
	p := must(parser.Load(parser.Options{}))
	result := must(p.Parse(context.Background(), "我不有钱"))
	fmt.Println(result.Verdict, result.Corrections[0])
	// Output: ungrammatical 我没有钱
}

func ExampleParser_Parse_mrs() {
	p := must(parser.Load(parser.Options{Grammar: "textbook-en"}))
	mrs := must(p.Parse(context.Background(), "dogs bark")).Readings[0].MRS
	fmt.Println(regexp.MustCompile(`_[a-z]+_[nv]`).FindAllString(mrs, -1))
	// Output: [_dog_n _bark_v]
}

func ExampleParser_Why() {
	p := must(parser.Load(parser.Options{Grammar: "en"}))
	why := must(p.Why(context.Background(), "he sleep"))
	fmt.Println(why.Cause)
	for _, clash := range why.Clashes {
		fmt.Printf("needs %s, and finds %s\n", clash.Required, clash.Found)
	}
	// Output:
	// clash
	// needs 3s, and finds 1s|2s|1p|2p|3p
}

func ExampleParser_Trace() {
	p := must(parser.Load(parser.Options{Grammar: "en"}))
	const text = "he sleeps"
	for _, step := range must(p.Trace(context.Background(), text, parser.TraceOptions{Depth: "phrases"})) {
		fmt.Printf("%s: %s\n", step.Kind, string([]rune(text)[step.Start:step.End]))
	}
	// Output:
	// word: he
	// word: sleeps
	// built: he
	// built: sleeps
	// built: he sleeps
	// result: he sleeps
}

func ExampleParser_Verbs() {
	p := must(parser.Load(parser.Options{}))
	table := must(p.Verbs(context.Background(), "我喜欢喝咖啡"))
	for _, combination := range table.Combinations {
		if combination.Selected {
			fmt.Println(combination.Structure)
		}
	}
	// Output: 喜欢 > 喝
}

func ExampleParser_Generate() {
	ctx := context.Background()
	p := must(parser.Load(parser.Options{Grammar: "textbook-en"}))
	mrs := must(p.Parse(ctx, "Kim gave Sandy a book")).Readings[0].MRS
	sentences := must(p.Generate(ctx, mrs))
	fmt.Println(sentences[0])
	fmt.Println(slices.Contains(sentences, "Kim gave a book to Sandy"))
	// Output:
	// Kim gave Sandy a book
	// true
}

func ExampleParser_Translate() {
	english := must(parser.Load(parser.Options{Grammar: "textbook-en"}))
	mandarin := must(parser.Load(parser.Options{Grammar: "textbook-zh"}))
	fmt.Println(must(mandarin.Translate(context.Background(), english, "the cat chases the dog"))[0])
	// Output: 猫追狗
}

func ExampleParser_Random() {
	ctx := context.Background()
	p := must(parser.Load(parser.Options{Grammar: "en"}))
	for _, text := range must(p.Random(ctx, 2, parser.RandomOptions{Seed: 1, Shortest: 5, Longest: 5, Word: "dogs"})) {
		fmt.Println(len(strings.Fields(text)), strings.Contains(text, "dogs"), must(p.Parse(ctx, text)).Verdict)
	}
	// Output:
	// 5 true grammatical
	// 5 true grammatical
}
