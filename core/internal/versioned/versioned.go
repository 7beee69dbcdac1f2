// Package versioned wraps our own files in JSON that names their format and its version.
package versioned

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// Format is one kind of file. Fields may be added to T within a version if
// their zero values mean what older files meant. Any other change takes a new
// version, a migration and a fixture.
type Format[T any] struct {
	Name    string
	Version int
	// Needs, if not nil, is the oldest version whose readers understand some content.
	Needs func(T) int
}

type envelope[T any] struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Content T      `json:"content"`
}

// Marshal writes the oldest version that will do.
func (f Format[T]) Marshal(content T) ([]byte, error) {
	version := f.Version
	if f.Needs != nil {
		version = f.Needs(content)
	}
	var out bytes.Buffer
	err := json.NewEncoder(&out).Encode(envelope[T]{f.Name, version, content})
	return out.Bytes(), err
}

// Unmarshal refuses other formats and newer versions by name.
func (f Format[T]) Unmarshal(data []byte) (content T, err error) {
	var e envelope[json.RawMessage]
	switch err = json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &e); {
	case err != nil:
	case e.Format != f.Name:
		return content, fmt.Errorf("this is not a %s file", f.Name)
	case e.Version > f.Version:
		return content, fmt.Errorf("a newer Still Life wrote this file (format version %d; this one reads up to %d)", e.Version, f.Version)
	case e.Version < 1:
		return content, fmt.Errorf("the file is damaged: there is no format version %d", e.Version)
	default:
		err = json.Unmarshal(e.Content, &content)
	}
	if err != nil {
		return content, fmt.Errorf("the file is damaged: %w", err)
	}
	return content, nil
}
