"""Read users' tables of points: their formats, the meaning of their titles, and their values."""
