"""The error from which all others derive."""

from wti.base.text import Text, same


class WtiError(Exception):
    """The run cannot go on; the message is meant for the user."""

    def __init__(self, message: Text | str) -> None:
        self.text = same(message) if isinstance(message, str) else message
        super().__init__(self.text.en)
