"""What the figures show, in plain numbers: the page and the Word report each draw them in their own way."""
