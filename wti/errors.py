"""The errors that stop a run. Each names the place and the cause."""

from wti.base.errors import WtiError

__all__ = ["InventoryError", "OutputError", "PackError", "WtiError"]


class PackError(WtiError):
    """A rule pack is not valid."""


class InventoryError(WtiError):
    """An inventory cannot be read at all."""


class OutputError(WtiError):
    """A result cannot be written."""
