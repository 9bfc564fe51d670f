"""Drafts a project from a folder. All of it is a guess, and none of it counts until it is accepted."""
