"""Recipes, and building and verifying their products."""
