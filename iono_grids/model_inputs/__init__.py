"""The files that feed the models: solar indices, coefficients and the standards' tables."""
