package fs

import "sync/atomic"

// A meetCache remembers meets for all the unifiers of a signature, with no lock. A slot packs two
// values and their meet. Larger values than fit, such as strings, are never cached.
type meetCache [1 << meetCacheBits]atomic.Uint64

const (
	meetCacheBits = 13
	packedBits    = 21
	packedBottom  = 1<<packedBits - 1
)

// Meet is Signature.Meet behind a cache.
func (u *Unifier) Meet(a, b Value) Value {
	if a == b || b == Any {
		return a
	}
	return u.signature.cachedMeet(a, b)
}

func (s *Signature) cachedMeet(a, b Value) Value {
	if a == Any {
		return b
	}
	if a|b > packedBottom {
		return s.Meet(a, b)
	}
	key := uint64(a)<<packedBits | uint64(b)
	slot := &s.meets[key*0x9E3779B97F4A7C15>>(64-meetCacheBits)]
	if packed := slot.Load(); packed>>packedBits == key {
		if packed&packedBottom == packedBottom {
			return Bottom
		}
		return Value(packed & packedBottom)
	}
	meet := s.Meet(a, b)
	if meet < packedBottom || meet == Bottom {
		slot.Store(key<<packedBits | uint64(meet&packedBottom))
	}
	return meet
}
