// Plant checks the tests of the proving code. It plants one fault at a time, in an overlay that leaves the
// source as it is, and fails if the tests of that code still pass. Run it from the root of the module.
package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const engine = "core/internal/engine/"

func main() {
	log.SetFlags(0)
	unnoticed := 0
	for _, f := range faults {
		if len(os.Args) > 1 && !strings.Contains(f.file+" "+f.what, os.Args[1]) {
			continue
		}
		test, err := f.plant()
		if err != nil {
			log.Fatalf("%s: %v", f.file, err)
		}
		if test == "" {
			test, unnoticed = "NOTHING", unnoticed+1
		}
		fmt.Printf("%s, %s: noticed by %s\n", f.file, f.what, test)
	}
	if unnoticed > 0 {
		log.Fatalf("%d faults go unnoticed", unnoticed)
	}
}

// plant names the first test that fails, if any does: of the file's own package, or else of its strategy, or of the engine.
func (f fault) plant() (test string, err error) {
	source, err := os.ReadFile(engine + f.file)
	if err != nil || bytes.Count(source, []byte(f.right)) != 1 {
		return "", errors.Join(err, fmt.Errorf("the code no longer has %q just once", f.right))
	}
	dir, err := os.MkdirTemp("", "stilllife-plant-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(dir)
	faulty, overlay := filepath.Join(dir, "faulty.go"), filepath.Join(dir, "overlay.json")
	replace, err := json.Marshal(map[string]map[string]string{"Replace": {engine + f.file: faulty}})
	if err = errors.Join(err, os.WriteFile(overlay, replace, 0o600), os.WriteFile(faulty, bytes.Replace(source, []byte(f.right), []byte(f.wrong), 1), 0o600)); err != nil {
		return "", err
	}
	strategy, _, _ := strings.Cut(f.file, "/")
	for _, packages := range []string{filepath.Dir(f.file), strategy + "/...", "..."} {
		out, err := exec.Command("go", "test", "-vet=off", "-failfast", "-overlay", overlay, "./"+engine+packages).CombinedOutput()
		if _, after, failed := strings.Cut(string(out), "--- FAIL: "); failed {
			return strings.Fields(after)[0], nil
		} else if err != nil {
			return "", fmt.Errorf("%w: %s", err, out)
		}
	}
	return "", nil
}
