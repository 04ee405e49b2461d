// Package project has no code. Its tests hold the whole project to its promises:
// imports point down the floors of ARCHITECTURE.md, the links and theorems that the
// docs name exist, what a release offered to programs is still there, and assembly
// runs only on processors that have its instructions.
package project
