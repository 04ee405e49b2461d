package limits

import "time"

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
