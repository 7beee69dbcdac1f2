package pattern

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"stilllife/core/pattern/internal/carrier"
)

// readLimited also undoes gzip, in which Golly keeps large patterns.
func readLimited(r io.Reader) ([]byte, error) {
	buffered := bufio.NewReader(r)
	if magic, _ := buffered.Peek(2); string(magic) != "\x1f\x8b" {
		return readPlain(buffered)
	}
	var data []byte
	unzipped, err := gzip.NewReader(buffered)
	if err == nil {
		data, err = readPlain(unzipped)
	}
	if _, named := errors.AsType[*SyntaxError](err); err != nil && !named {
		return nil, &SyntaxError{0, "damaged gzip data: " + err.Error()}
	}
	return data, err
}

// maxWorkspaceBytes is far over what the window saves, and still stops an endless input.
const maxWorkspaceBytes = 1 << 30

// readPlain counts only the pattern in a picture against the limit. A workspace holds many boards, and has a limit of its own.
func readPlain(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	limit := MaxBytes
	switch {
	case len(data) <= limit:
	case bytes.Contains(data[:100], []byte(`"stilllife-workspace"`)):
		limit = maxWorkspaceBytes
		data, err = io.ReadAll(io.LimitReader(io.MultiReader(bytes.NewReader(data), r), maxWorkspaceBytes+1))
	default:
		data = carrier.WithoutDrawing(data, r, MaxBytes)
	}
	if len(data) > limit {
		return nil, &SyntaxError{0, fmt.Sprintf("larger than the limit of %d MiB", limit>>20)}
	}
	return data, err
}
