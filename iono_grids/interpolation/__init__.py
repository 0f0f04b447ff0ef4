"""Lookup in a product, as ITU-R P.1144 has it."""
