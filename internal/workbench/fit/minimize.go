package fit

import (
	"math"
	"slices"
)

const (
	maxIterations = 80
	remembered    = 8    // steps, from which the curvature is estimated
	tolerance     = 1e-5 // the relative gain at which the search stops
	smallestStep  = 1e-8
)

// A move is a step that was taken, and the change that it made in the gradient.
type move struct{ step, change []float64 }

// minimize finds a minimum of f by L-BFGS (Nocedal and Wright's algorithm 7.5). f also fills in its gradient.
func minimize(x []float64, f func(x, gradient []float64) float64) []float64 {
	gradient := make([]float64, len(x))
	value := f(x, gradient)
	var moves []move
	for range maxIterations {
		direction := descent(gradient, moves)
		slope := dot(direction, gradient)
		if slope >= 0 {
			break
		}
		next, nextGradient, nextValue := make([]float64, len(x)), make([]float64, len(x)), 0.0
		for size := 1.0; ; size /= 2 {
			if size < smallestStep {
				return x
			}
			copy(next, x)
			addScaled(next, size, direction)
			if nextValue = f(next, nextGradient); nextValue <= value+1e-4*size*slope {
				break
			}
		}
		m := move{slices.Clone(next), slices.Clone(nextGradient)}
		addScaled(m.step, -1, x)
		addScaled(m.change, -1, gradient)
		// The objective is not convex, and a move against the curvature would point the next one uphill.
		if dot(m.step, m.change) > 0 {
			moves = append(moves[max(0, len(moves)+1-remembered):], m)
		}
		if value-nextValue < tolerance*math.Abs(value) {
			return next
		}
		x, gradient, value = next, nextGradient, nextValue
	}
	return x
}

func descent(gradient []float64, moves []move) []float64 {
	direction := make([]float64, len(gradient))
	addScaled(direction, -1, gradient)
	shares := make([]float64, len(moves))
	for i, m := range slices.Backward(moves) {
		shares[i] = dot(m.step, direction) / dot(m.step, m.change)
		addScaled(direction, -shares[i], m.change)
	}
	scale := 1 / max(1, math.Sqrt(dot(gradient, gradient)))
	if len(moves) > 0 {
		last := moves[len(moves)-1]
		scale = dot(last.step, last.change) / dot(last.change, last.change)
	}
	for i := range direction {
		direction[i] *= scale
	}
	for i, m := range moves {
		addScaled(direction, shares[i]-dot(m.change, direction)/dot(m.step, m.change), m.step)
	}
	return direction
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func addScaled(to []float64, factor float64, from []float64) {
	for i := range to {
		to[i] += factor * from[i]
	}
}
