// Manual prints the manual page, made from the help of each command so that the two cannot differ.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"regexp"
	"strings"

	"stilllife/core/cli"
)

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z]+)  +\S`)
	roffControl   = regexp.MustCompile(`(?m)^[.']`)
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: manual VERSION DATE")
	}
	overview := help()
	fmt.Printf(".TH STILLLIFE 1 %q %q\n", os.Args[2], "Still Life "+os.Args[1])
	fmt.Println(".SH NAME\nstilllife \\- find the densest still lifes of Conway's Game of Life")
	section("DESCRIPTION", overview)
	for _, command := range listedCommand.FindAllStringSubmatch(overview, -1) {
		if name := command[1]; name != "help" && name != "completion" {
			section("STILLLIFE "+strings.ToUpper(name), help(name))
		}
	}
	section("EXIT STATUS", "0 when done, 1 on a failure, and 2 on bad input.")
	section("FILES", "~/.config/stilllife holds the preferences, the autosaves and the studies.")
}

func help(command ...string) string {
	var text strings.Builder
	if (cli.Program{Stdout: &text, Stderr: os.Stderr}).Run(context.Background(), append(command, "--help")) != 0 {
		log.Fatalf("no help for %v", command)
	}
	return text.String()
}

// section keeps the layout of the text.
func section(title, text string) {
	text = strings.NewReplacer(`\`, `\e`, "-", `\-`).Replace(strings.TrimSpace(text))
	fmt.Printf(".SH %s\n.nf\n%s\n.fi\n", title, roffControl.ReplaceAllString(text, `\&$0`))
}
