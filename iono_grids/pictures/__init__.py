"""Maps, station plots and their captions."""
