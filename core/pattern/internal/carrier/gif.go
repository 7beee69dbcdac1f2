package carrier

import (
	"bytes"
	"slices"
)

const (
	gifScreenEnd = 13
	// gifApplication opens an application extension, which other programs skip.
	gifApplication = "\x21\xff\x0bStillLifpat"
)

func isGIF(data []byte) bool {
	return len(data) > gifScreenEnd && (bytes.HasPrefix(data, []byte("GIF89a")) || bytes.HasPrefix(data, []byte("GIF87a")))
}

// gifHeadEnd is where the frames start: past the palette and the application extensions.
func gifHeadEnd(data []byte) int {
	at := gifScreenEnd
	if flags := data[10]; flags&0x80 != 0 {
		at += 6 << (flags & 7)
	}
	for at < len(data) && bytes.HasPrefix(data[at:], []byte(gifApplication[:2])) {
		_, rest := joinGIFBlocks(data[at+2:])
		at = len(data) - len(rest)
	}
	return min(at, len(data))
}

// joinGIFBlocks reads counted blocks up to an empty one, or as far as they are whole.
func joinGIFBlocks(data []byte) (joined, rest []byte) {
	for len(data) > 0 && int(data[0]) < len(data) {
		end := 1 + int(data[0])
		if end == 1 {
			return joined, data[1:]
		}
		joined, data = append(joined, data[1:end]...), data[end:]
	}
	return joined, nil
}

// stampGIF comes after the extension that loops the film, which some viewers want first.
func stampGIF(picture, stamp []byte) []byte {
	extension := []byte(gifApplication)
	for block := range slices.Chunk(stamp, 255) {
		extension = append(append(extension, byte(len(block))), block...)
	}
	at := gifHeadEnd(picture)
	return slices.Concat(picture[:at], extension, []byte{0}, picture[at:])
}

func fromGIF(data []byte) ([]byte, error) {
	_, blocks, found := bytes.Cut(data, []byte(gifApplication))
	if !found {
		return nil, ErrNone
	}
	stamp, _ := joinGIFBlocks(blocks)
	return stamp, nil
}
