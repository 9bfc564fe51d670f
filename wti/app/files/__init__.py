"""The user's files: which folders the app may read, and the little that it writes there."""
