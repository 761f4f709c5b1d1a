//go:build !linux

package hugepages

// Wait has nothing to wait for on this system.
func Wait() {}
