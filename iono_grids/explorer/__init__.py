"""The explorer: its page, the data that the page fetches, and its local server."""
