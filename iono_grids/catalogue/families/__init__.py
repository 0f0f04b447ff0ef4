"""One file for each family of models, with its variables, steps, tables and options."""
