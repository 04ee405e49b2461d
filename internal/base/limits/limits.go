// Package limits holds the bounds on what a caller may ask for, and the tests
// of a request against them. docs/limits.md lists them for users.
package limits

import "time"

// The limits of every command.
const (
	Level       = 10_000 // folds
	AngleDigits = 2_000  // digits in one number of an angle
	Digits      = 10_000 // printed places after the point
	Magnitude   = 20_000 // digits before the point in the edge length q^level
)

// The limits of single commands.
const (
	AngleFileBytes  = 16 << 20
	AngleFileLines  = 200_000   // and as many angles
	Work            = 3e10      // estimated for a count or list, in nodes of some 10 ns, unless it is forced
	ListRows        = 1e8       // likewise
	ClearanceDigits = 1_000     // printed places
	ProofDigits     = 300       // places of a resolution
	ThresholdDigits = 1_000     // places of a threshold
	ProofBytes      = 30 << 20  // the search stops before a certificate outgrows the checker
	PairLevel       = 500       // folds, for the exact formulas and ranges of a pair
	PairWork        = 1_000_000 // level × places, for the ends of all ranges of a pair
	BuildLevel      = 22        // folds, for a polygon that is held in memory
	WalkLevel       = 62        // folds, for a walk whose indices are int64
	Rows            = 1_000_000 // of a table
	TableWork       = 1e10      // rows × (level + digits in a row)²
)

// The limits of figures.
const (
	LeastPixels    = 200     // on a side of a figure
	Pixels         = 8_000   // on a side of a figure
	Aspect         = 4       // the longer side of a figure over the shorter
	DrawnEdges     = 600_000 // in one view; a long edge counts as several
	Marks          = 10_000  // contacts marked in one view
	EdgeZoom       = 1_000   // a view is at least one part in so many of an edge wide
	RoundedLevel   = 18      // for the clearance of a curve with rounded corners
	TeXPoints      = 100_000 // in a figure for TikZ; 164,000 fill pdflatex's memory
	LineWidth      = 100     // pixels
	LeastLineWidth = 0.1
)

// The limits of lengths in real units.
const (
	LeastSide          = 10    // millimetres, of a figure
	Side               = 5_000 // a page of PDF ends at 5,080
	LeastRealLineWidth = 0.01  // millimetres
	RealLineWidth      = 20
	LeastTextSize      = 3 // points
	TextSize           = 200
)

// The limits of one request to the explorer.
const (
	RequestTime  = 10 * time.Second // unless the server is given another
	RequestBytes = 32 << 10         // of the URL and headers
	Requests     = 8                // worked on at once; further ones wait
	ViewPixels   = 4_096            // on a side
	ViewEdges    = 300_000
	ViewMarks    = 2_000
	ViewNumbers  = 300     // numbered vertices
	ChainLevel   = 100     // of a vertex whose chain of vectors is drawn
	DiscDepth    = 60      // float64 places the discs of this depth to a ten-thousandth of their size
	DiscPairs    = 5_000   // open at one depth; with more, the descent stops there
	AtlasParts   = 4_000   // into which the atlas divides its range
	ShownRows    = 100     // contacts listed on the page
	DownloadRows = 100_000 // contacts in a CSV file
)
