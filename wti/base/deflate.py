"""The fastest `zlib` that is installed. ISA-L's is two to four times as fast as Python's own."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import zlib
else:
    try:
        from isal import isal_zlib as zlib
    except ImportError:  # it has no wheels for some processors
        import zlib

__all__ = ["zlib"]
