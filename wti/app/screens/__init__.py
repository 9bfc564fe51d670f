"""What each screen shows, as plain data. Nothing here knows of HTTP."""
