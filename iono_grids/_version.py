__version__ = "0.5.0"

# Of the files that `build` writes. A reader opens every version up to its own. A product is
# written in the lowest version that can store its axes, so that older releases read it too.
FORMAT_VERSION = 2
