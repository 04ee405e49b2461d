// Package project has no code. Its tests hold the whole project to two promises:
// imports point down the floors of ARCHITECTURE.md, and what a release offered to
// programs is still there.
package project
