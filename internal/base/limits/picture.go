package limits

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
