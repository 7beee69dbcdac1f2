package raster

import (
	"io"

	"golang.org/x/image/riff"
)

func vetWebP(r io.ReadSeeker) error {
	if webpChunk(r, "ANIM") != nil {
		return unreadableKind("animated")
	}
	return nil
}

// webpChunk returns the start of a chunk's content, or nil if there is no such chunk.
func webpChunk(r io.ReadSeeker, name string) []byte {
	if _, err := r.Seek(0, io.SeekStart); err != nil {
		return nil
	}
	_, chunks, err := riff.NewReader(r)
	for err == nil {
		var id riff.FourCC
		var content io.Reader
		if id, _, content, err = chunks.Next(); err == nil && string(id[:]) == name {
			data, _ := io.ReadAll(io.LimitReader(content, 1<<20))
			return data
		}
	}
	return nil
}
