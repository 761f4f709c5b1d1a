// Package hugepages, once imported, asks Linux to back the start of the heap with huge pages. On a virtual machine,
// page faults would otherwise take about half of a short run. It changes no result, and does nothing on other systems.
package hugepages
