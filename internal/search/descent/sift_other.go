//go:build !amd64 || purego

package descent

var sift = siftPlain
