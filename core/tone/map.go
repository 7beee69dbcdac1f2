package tone

import (
	"bytes"
	"encoding/json"
	"errors"
	"image"
	"image/jpeg"
	"image/png"
	"sync"

	"stilllife/core/life"
)

// Map has a grey for each cell of a board. It is immutable, and cheap until its
// greys are first needed. As JSON it keeps those and the colours, and nothing else of its source.
type Map struct {
	source   *Source
	size     image.Point
	settings Settings
	grey     func() *image.Gray
	colours  func() *image.RGBA
	encoded  func() ([]byte, error)
}

// Map crops a picture to fill a size, and fits a text inside it. The settings must be valid.
func (s *Source) Map(size image.Point, settings Settings) *Map {
	m := &Map{source: s, size: size, settings: settings}
	m.grey = sync.OnceValue(func() *image.Gray { return develop(s.crop(size, settings), settings) })
	m.colours = sync.OnceValue(func() *image.RGBA { return s.coloursAt(size, settings) })
	m.encoded = sync.OnceValues(m.encode)
	return m
}

// Size counts cells.
func (m *Map) Size() image.Point { return m.size }

// Source is what the map was made from. That of a map from JSON is its own greys.
func (m *Map) Source() *Source { return m.source }

// Settings give this map again from its Source.
func (m *Map) Settings() Settings { return m.settings }

// Orient returns the map turned or mirrored, with its source and its crop.
func (m *Map) Orient(o life.Orientation) *Map {
	s := m.settings
	if o&life.FlipLeftRight != 0 {
		s.X = 1 - s.X
	}
	if o&life.FlipUpDown != 0 {
		s.Y = 1 - s.Y
	}
	if o&life.Transpose != 0 {
		s.X, s.Y = s.Y, s.X
	}
	return m.source.oriented(o).Map(o.Size(m.size), s)
}

// Tones lists, row by row, the share of live cells that is wanted: density · (1 − grey/255).
func (m *Map) Tones() []float32 {
	tones := make([]float32, m.size.X*m.size.Y)
	for i, grey := range m.grey().Pix {
		tones[i] = float32(m.settings.Density) * float32(255-grey) / 255
	}
	return tones
}

type savedMap struct {
	Density float64 `json:"density"`
	PNG     []byte  `json:"png"`
	// JPEG has the colours, if the source has any.
	JPEG []byte `json:"jpeg,omitempty"`
}

func (m *Map) encode() ([]byte, error) {
	var out bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, m.grey()); err != nil {
		return nil, err
	}
	var colours bytes.Buffer
	if m.source.channels != nil {
		if err := jpeg.Encode(&colours, m.Colours(), &jpeg.Options{Quality: 90}); err != nil {
			return nil, err
		}
	}
	return json.Marshal(savedMap{m.settings.Density, out.Bytes(), colours.Bytes()})
}

// MarshalJSON writes the density, the greys as a PNG, and any colours as a JPEG.
func (m *Map) MarshalJSON() ([]byte, error) { return m.encoded() }

// UnmarshalJSON reads what MarshalJSON writes.
func (m *Map) UnmarshalJSON(data []byte) error {
	var saved savedMap
	if err := json.Unmarshal(data, &saved); err != nil {
		return err
	}
	settings := Defaults()
	settings.Levels, settings.Density = NoLevels, saved.Density
	source, err := Read(bytes.NewReader(saved.PNG))
	if err = errors.Join(err, settings.Validate()); err != nil {
		return err
	}
	if saved.JPEG != nil {
		coloured, err := Read(bytes.NewReader(saved.JPEG))
		if err != nil {
			return err
		}
		source.channels = coloured.channels
	}
	*m = *source.Map(source.size, settings)
	return nil
}
