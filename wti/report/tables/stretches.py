"""The app still imports these from here."""

from wti.report.text.places import extent_text, stretch_text

__all__ = ["extent_text", "stretch_text"]
