package guard

import "time"

// The limits of one request to the explorer.
const (
	RequestTime  = 10 * time.Second
	RequestBytes = 32 << 10 // of the URL and headers
	Requests     = 8        // worked on at once; further ones wait
	ViewPixels   = 4_096    // on a side
	ViewEdges    = 300_000
	ViewMarks    = 2_000
	ShownRows    = 100     // contacts listed on the page
	DownloadRows = 100_000 // contacts in a CSV file
)
