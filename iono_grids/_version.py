__version__ = "0.1.0"

# Of the files that `build` writes. A reader opens every version up to its own.
FORMAT_VERSION = 1
