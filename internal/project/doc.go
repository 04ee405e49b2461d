// Package project has no code. Its tests hold the whole project to its promises: imports
// point down the floors of ARCHITECTURE.md, the limits, links and theorems that the docs
// name are real, and what a release offered to programs is still there.
package project
