// Package avm lays out signs as attribute-value matrices: trees of rows that
// any view can draw. It also says where a value came from, and steps through
// one unification arc by arc.
package avm
