"""Users' tables of points: read, evaluate or look up, write."""
