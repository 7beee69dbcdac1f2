package raster

import (
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"strings"

	"github.com/hhrutter/tiff"
)

// The tags of a TIFF header that say how the pixels are laid out.
const (
	tagSubfileType  = 254
	tagBits         = 258
	tagCompression  = 259
	tagColourModel  = 262
	tagFillOrder    = 266
	tagSamples      = 277
	tagPlanes       = 284
	tagExtraSamples = 338
	tagSampleFormat = 339
	tagDNGVersion   = 50706
)

const whiteIsZeroModel, blackIsZeroModel, rgbModel = 0, 1, 2

const huffmanFax, group3Fax, group4Fax, jpegCompression = 2, 3, 4, 7

func isFax(tags map[uint16]uint32) bool {
	return tags[tagCompression] >= huffmanFax && tags[tagCompression] <= group4Fax
}

// tiffModels gives the name of each colour model, and its channels without any alpha.
var tiffModels = map[uint32]struct {
	name     string
	channels uint32
}{whiteIsZeroModel: {"grey", 1}, blackIsZeroModel: {"grey", 1}, rgbModel: {"RGB", 3}, 3: {"a palette", 1}, 5: {"CMYK", 4}, 6: {"YCbCr", 3}}

// vetTIFF refuses the layouts that the decoder scrambles without a word.
func vetTIFF(r io.ReadSeeker) error {
	tags, err := firstTIFFDirectory(r)
	if err != nil {
		return err
	}
	_, dng := tags[tagDNGVersion]
	model, known := tiffModels[tags[tagColourModel]]
	samples := max(tags[tagSamples], 1)
	withAlpha := tags[tagColourModel] == rgbModel && samples == 4 && tags[tagExtraSamples] != 0
	switch {
	case dng || tags[tagSubfileType]&1 != 0:
		return unreadableKind("a camera's raw file, or another whose first image is only a preview")
	case !known:
		return unreadableKind("its colours are not grey, RGB or CMYK")
	case samples > model.channels && !withAlpha:
		return unreadableKind(model.name + " with transparency or another extra channel")
	case samples > 1 && tags[tagPlanes] == 2:
		return unreadableKind("each channel is stored apart")
	case samples > 1 && tags[tagBits] != 8 && (tags[tagBits] != 16 || tags[tagColourModel] != rgbModel):
		return unreadableKind(fmt.Sprintf("%s with %d bits a channel", model.name, tags[tagBits]))
	}
	return vetTIFFCoding(tags, withAlpha)
}

func vetTIFFCoding(tags map[uint16]uint32, withAlpha bool) error {
	switch {
	case tags[tagSampleFormat] > 1 || tags[tagBits] > 16:
		return unreadableKind("its values are signed, floating or longer than 16 bits")
	case tags[tagFillOrder] == 2 && tags[tagCompression] != group3Fax && tags[tagCompression] != group4Fax:
		return unreadableKind("its bits are in reverse order")
	case isFax(tags) && tags[tagColourModel] > blackIsZeroModel:
		return unreadableKind("a fax with a palette")
	case tags[tagCompression] == jpegCompression && (withAlpha || tags[tagColourModel] == whiteIsZeroModel):
		return unreadableKind("JPEG inside, with transparency or as a negative")
	}
	return nil
}

// decodeTIFF knows that the decoder wants a mark at the end of a fax, which TIFF leaves out.
func decodeTIFF(r io.Reader) (image.Image, error) {
	img, err := tiff.Decode(r)
	if err != nil && strings.Contains(err.Error(), "missing End-of-Line") {
		err = unreadableKind("a Group 3 fax")
	}
	return img, err
}

// mendFax knows that the decoder takes a fax's "white" runs for white. They are zeros, which may mean black.
func mendFax(r io.ReadSeeker, img image.Image) {
	tags, _ := firstTIFFDirectory(r) // vetTIFF has read it already
	if grey, ok := img.(*image.Gray); ok && isFax(tags) && tags[tagColourModel] == blackIsZeroModel {
		for i, level := range grey.Pix {
			grey.Pix[i] = 255 - level
		}
	}
}

// firstTIFFDirectory returns the first value of each tag, which is 0 unless it is a whole number.
func firstTIFFDirectory(r io.ReadSeeker) (map[uint16]uint32, error) {
	const short, long = 3, 4
	var order binary.ByteOrder = binary.LittleEndian
	var err error
	bytesAt := func(offset int64, n int) []byte {
		data := make([]byte, n)
		if err == nil {
			_, err = r.Seek(offset, io.SeekStart)
		}
		if err == nil {
			_, err = io.ReadFull(r, data)
		}
		return data
	}
	if bytesAt(0, 1)[0] == 'M' {
		order = binary.BigEndian
	}
	directory, tags := int64(order.Uint32(bytesAt(4, 4))), map[uint16]uint32{}
	for i := range int64(order.Uint16(bytesAt(directory, 2))) {
		entry := bytesAt(directory+2+12*i, 12)
		tag, kind, count, value := order.Uint16(entry), order.Uint16(entry[2:]), order.Uint32(entry[4:]), entry[8:]
		switch {
		case kind == short && count > 2:
			tags[tag] = uint32(order.Uint16(bytesAt(int64(order.Uint32(value)), 2)))
		case kind == short:
			tags[tag] = uint32(order.Uint16(value))
		case kind == long && count == 1:
			tags[tag] = order.Uint32(value)
		default:
			tags[tag] = 0
		}
	}
	return tags, err
}
