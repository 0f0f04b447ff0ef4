"""The physics: NumPy arrays that broadcast against each other go in, and one comes out.

Inputs are already checked and hold no NaN. Angles are in degrees and heights in km.
"""
