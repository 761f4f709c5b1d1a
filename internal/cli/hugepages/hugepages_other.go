//go:build !linux

package hugepages

// More does nothing on this system.
func More() {}
