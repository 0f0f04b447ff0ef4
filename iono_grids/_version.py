__version__ = "0.1.0"

# Of the files that `build` writes. A reader opens every version up to its own.
FORMAT_VERSION = 2
# A product without these is written as version 1, which the first release reads too.
AXES_OF_FORMAT_2 = frozenset({"time", "F107", "frequency", "elevation", "azimuth"})
