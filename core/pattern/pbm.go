package pattern

import (
	"bytes"
	"image"
	"regexp"
	"strconv"

	"stilllife/core/life"
)

var (
	pbmHeader = regexp.MustCompile(`^P([14])(?:\s|#.*\n)+(\d{1,9})(?:\s|#.*\n)+(\d{1,9})\s`)
	pbmGaps   = regexp.MustCompile(`\s+|#.*`)
)

// readPBM takes black for live.
func readPBM(data []byte) (Pattern, error) {
	header := pbmHeader.FindSubmatch(data)
	width, _ := strconv.Atoi(string(header[2]))
	height, _ := strconv.Atoi(string(header[3]))
	if err := checkSize(line{}, image.Rect(0, 0, width, height)); err != nil {
		return Pattern{}, err
	}
	body, stride := data[len(header[0]):], (width+7)/8
	live := func(x, y int) bool { return body[y*stride+x/8]<<(x%8)&0x80 != 0 }
	if header[1][0] == '1' {
		body, stride = pbmGaps.ReplaceAll(body, nil), width
		live = func(x, y int) bool { return body[y*stride+x] == '1' }
		if len(bytes.Trim(body, "01")) > 0 {
			return Pattern{}, errorAt(line{}, "a PBM picture holds only 0 and 1")
		}
	}
	if len(body) < stride*height || len(bytes.TrimSpace(body[stride*height:])) > 0 {
		return Pattern{}, errorAt(line{}, "the PBM picture does not have the %d x %d cells that its header gives", width, height)
	}
	board := life.NewBoard(width, height)
	for i := range width * height {
		board.Set(i%width, i/width, live(i%width, i/width))
	}
	return Pattern{Format: PBM, Board: board.Trim()}, nil
}
