// Package internal holds no code. Its folders are the stages on a sentence's way, and each
// imports only those before it:
//
//  1. input reads what people write: files, tables, example lines, pinyin and settings.
//  2. notation reads what only some grammars have: TDL, MRS, and patterns of learners' errors.
//  3. engine takes a line to ranked readings and a verdict, or a meaning to sentences.
//  4. explain puts the analysis into steps and words.
//  5. output writes it as data, text and handouts.
//  6. workbench runs many sentences: suites, lessons and the fitting of costs.
//  7. cli is the commands.
package internal
