package render

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/jpeg"
	"math"
	"slices"

	"stilllife/core/render/internal/paint"
)

// PNG encodes the picture, with its resolution if it has a page.
func (p Picture) PNG() ([]byte, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	data, err := paint.EncodePNG(p.draw(l, p.scene()))
	if err != nil || l.pixelLength == 0 {
		return data, err
	}
	const headerEnd, metres = 33, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Ceil(1000/l.pixelLength)))
	body := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{metres})
	chunk := slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body, binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(body)))
	return slices.Insert(data, headerEnd, chunk...), nil
}

// encodeJPEG is for the photo's colours within a drawing.
func encodeJPEG(img image.Image) ([]byte, error) {
	var out bytes.Buffer
	err := jpeg.Encode(&out, img, &jpeg.Options{Quality: 90})
	return out.Bytes(), err
}
