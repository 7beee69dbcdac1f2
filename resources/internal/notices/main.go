// Notices prints the licences of everything that is linked into the program on
// any system, for resources/notices.txt. Run it from the root of the module.
package main

import (
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// licenceName also matches those of the fonts in Fyne, such as LICENSE_Inter.txt.
var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents|ofl|ftl)([-_.].*)?$`)

// bundled names the folders of work that a package embeds or compiles in, and
// that has a licence of its own.
var bundled = map[string][]string{
	"fyne.io/fyne/v2/theme":             {"font"},
	"github.com/golang/freetype/raster": {"../licenses"},
	"github.com/go-gl/glfw/v3.3/glfw":   {"glfw"},
}

const preface = `Still Life contains the work below, under the terms that follow each name.

The font Roboto, in go-chart, is by Google, under the Apache License 2.0, whose
text is below. FreeType-Go is used under the FreeType License: portions of this
software are copyright The FreeType Project (www.freetype.org). All rights
reserved. The icons in Fyne are Google's Material icons, under the Apache
License 2.0. Its emoji font is copyright 2016 Adobe Systems Incorporated, with
art by EmojiOne (http://emojione.com) under Creative Commons BY 4.0.
`

func main() {
	log.SetFlags(0)
	folders := map[string]string{"Go": goCommand("", "env", "GOROOT")}
	for _, system := range []string{"linux", "windows", "darwin"} {
		const format = "{{with .Module}}{{if not .Main}}{{$.ImportPath}}\t{{$.Dir}}\t{{.Path}}\t{{.Dir}}{{end}}{{end}}"
		for line := range strings.Lines(goCommand(system, "list", "-deps", "-f", format, ".")) {
			if fields := strings.Split(strings.TrimSpace(line), "\t"); len(fields) == 4 {
				folders[fields[2]], folders[fields[0]] = fields[3], fields[1]
				for _, part := range bundled[fields[0]] {
					folders[path.Join(fields[0], part)] = filepath.Join(fields[1], part)
				}
			}
		}
	}
	var texts []string
	owners := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		for _, text := range licencesIn(folders[name]) {
			if owners[text] == nil {
				texts = append(texts, text)
			}
			owners[text] = append(owners[text], name)
		}
	}
	fmt.Print(preface)
	rule := strings.Repeat("=", 80)
	for _, text := range texts {
		fmt.Printf("\n%s\n%s\n%s\n\n%s\n", rule, strings.Join(owners[text], "\n"), rule, text)
	}
}

func goCommand(system string, args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+system, "GOARCH=amd64", "CGO_ENABLED=1"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		log.Fatal(err)
	}
	return strings.TrimSpace(string(out))
}

func licencesIn(dir string) (texts []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !licenceName.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			log.Fatal(err)
		}
		texts = append(texts, wrap(string(text)))
	}
	return texts
}

var longLine = regexp.MustCompile(`(?m)(.{1,90})(?: +|$)`)

// wrap keeps the lines short enough for the About dialog.
func wrap(text string) string {
	var lines []string
	for line := range strings.Lines(strings.NewReplacer("\r", "", "\t", "    ", "\f", "", "\ufeff", "").Replace(text)) {
		lines = append(lines, strings.TrimRight(longLine.ReplaceAllString(strings.TrimRight(line, " \n"), "$1\n"), "\n"))
	}
	return strings.Trim(strings.Join(lines, "\n"), "\n")
}
