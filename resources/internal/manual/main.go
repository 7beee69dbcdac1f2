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
	// listed is a flag or a command, and the start of its description.
	listed = regexp.MustCompile(`^ {2,6}(\S.*?)  +(\S.*)$`)
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: manual VERSION DATE")
	}
	overview := help()
	fmt.Printf(".TH STILLLIFE 1 %q %q\n", os.Args[2], "Still Life "+os.Args[1])
	fmt.Println(".nh\n.ad l\n.SH NAME\nstilllife \\- find the densest still lifes of Conway's Game of Life")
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

// section turns the layout of a help into requests, so that the text fills a terminal of any width.
func section(title, text string) {
	const continued = "        "
	fmt.Println(".SH", title)
	fresh := true
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		entry := listed.FindStringSubmatch(line)
		switch {
		case line == "":
		case strings.HasPrefix(line, continued):
			fmt.Println(escaped(line))
		case entry != nil:
			fmt.Printf(".TP\n\\fB%s\\fR\n%s\n", escaped(entry[1]), escaped(entry[2]))
		case strings.HasPrefix(line, " "): // A command line goes on further in.
			fmt.Printf(".in +4n\n.ti -4n\n%s\n.in\n", escaped(line))
		case strings.HasSuffix(line, ":"):
			fmt.Printf(".SS %s\n", escaped(strings.TrimSuffix(line, ":")))
		case fresh:
			fmt.Printf(".PP\n%s\n", escaped(line))
		default:
			fmt.Println(escaped(line))
		}
		fresh = line == ""
	}
}

// escaped starts with a character of no width, after which a dot is no request.
func escaped(text string) string {
	return `\&` + strings.NewReplacer(`\`, `\e`, "-", `\-`).Replace(strings.TrimSpace(text))
}
