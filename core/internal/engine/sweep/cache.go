package sweep

import "sync"

// Cache remembers eliminated rows, because most repeat: within a strip,
// between strips and between sweeps. It is safe for concurrent use.
type Cache struct {
	// limit is in bytes.
	limit int

	mu            sync.Mutex
	recent, older map[rowKey]*stripRow
	recentBytes   int
}

func NewCache(bytes int) *Cache { return &Cache{limit: bytes} }

func (c *Cache) get(key rowKey) *stripRow {
	c.mu.Lock()
	defer c.mu.Unlock()
	if row := c.older[key]; row != nil && c.recent[key] == nil {
		c.putLocked(row)
	}
	return c.recent[key]
}

func (c *Cache) put(row *stripRow) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.putLocked(row)
}

func (c *Cache) putLocked(row *stripRow) {
	if c.recent == nil || c.recentBytes > c.limit/2 {
		c.recent, c.older, c.recentBytes = map[rowKey]*stripRow{}, c.recent, 0
	}
	c.recent[row.key] = row
	c.recentBytes += 2*len(row.increases) + len(row.above.Value()) + rowBytes
}
