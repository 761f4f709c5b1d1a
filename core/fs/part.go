package fs

import "sync"

var unifiers = sync.Pool{New: func() any { return NewUnifier(nil) }}

// Part copies out the structure under a node.
func (f *FS) Part(n Node) *FS {
	// Extracting takes no meets, so a Unifier with no signature will do.
	u := unifiers.Get().(*Unifier)
	defer unifiers.Put(u)
	u.Reset()
	u.Load(f)
	part, _ := u.Extract(u.touch(0, n))
	return part
}
