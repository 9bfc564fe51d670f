"""What an inventory may reach, and how large it may be."""
