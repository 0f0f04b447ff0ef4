"""Text, cells, numbers and times, as people write them."""
