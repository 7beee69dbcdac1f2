package carrier

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"slices"
)

const (
	pngSignature = "\x89PNG\r\n\x1a\n"
	pngHeaderEnd = len(pngSignature) + 25
	// pngKeyword opens an iTXt chunk that is not compressed and has no language.
	pngKeyword = "StillLife\x00\x00\x00\x00\x00"
)

func isPNG(data []byte) bool { return bytes.HasPrefix(data, []byte(pngSignature)) }

func stampPNG(picture, stamp []byte) []byte {
	body := slices.Concat([]byte("iTXt"+pngKeyword), stamp)
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body...)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
	return slices.Concat(picture[:pngHeaderEnd], chunk, picture[pngHeaderEnd:])
}

func pngWithoutDrawing(head []byte) []byte {
	for at := len(pngSignature); at >= 0 && at+8 <= len(head); at += 12 + int(binary.BigEndian.Uint32(head[at:])) {
		if string(head[at+4:at+8]) == "IDAT" {
			return head[:at]
		}
	}
	return head
}

func fromPNG(data []byte) ([]byte, error) {
	for rest := data[len(pngSignature):]; len(rest) >= 12; {
		length := int64(binary.BigEndian.Uint32(rest))
		if length > int64(len(rest)-12) {
			return nil, errors.New("the PNG image is cut short")
		}
		body, sum := rest[4:8+length], binary.BigEndian.Uint32(rest[8+length:])
		for _, prefix := range []string{"iTXt" + pngKeyword, "tEXtStillLife\x00"} {
			if text, ok := bytes.CutPrefix(body, []byte(prefix)); ok && sum == crc32.ChecksumIEEE(body) {
				return text, nil
			} else if ok {
				return nil, errors.New("the pattern in this PNG image is damaged")
			}
		}
		rest = rest[12+length:]
	}
	return nil, ErrNone
}
