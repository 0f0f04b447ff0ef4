"""Products: recipes, writing, verifying, lookup, export, pictures and the download site."""
