"""How large an inventory may be. Each limit lies well above a national study."""

from zipfile import ZipFile

from wti.base.text import Text
from wti.errors import InventoryError

MAX_FILE_MB = 500
MAX_UNPACKED_MB = 2_000
MAX_LINKED_FILE_MB = 100
MAX_ROWS = 2_000_000
MAX_COLUMNS = 16_384  # as in Excel
MAX_CELLS = 60_000_000  # used rows times used columns, in one sheet
MAX_ODS_CELLS = 10_000_000  # filled ones; this format is read cell by cell
MAX_ROWS_PER_SECTION = 10_000  # the steps of one storm, or the points of one profile
MAX_TITLE_ROWS = 50

MEGABYTE = 1_000_000
CELLS = Text("cells", "cellen")

_TOO_LARGE = Text(
    "{name} holds more than {limit} {what}, which is the limit. Split it up.",
    "{name} bevat meer dan {limit} {what}, en dat is de grens. Splits het op.",
)


def check_limit(name: str, amount: float, limit: int, what: Text) -> None:
    if amount > limit:
        raise InventoryError(_TOO_LARGE.format(name=name, limit=f"{limit:,}".replace(",", " "), what=what))


def check_unpacked(name: str, archive: ZipFile) -> None:
    unpacked = sum(part.file_size for part in archive.infolist()) / MEGABYTE
    check_limit(name, unpacked, MAX_UNPACKED_MB, Text("MB when unpacked", "MB na uitpakken"))


def check_grid(name: str, rows: int, columns: int) -> None:
    check_limit(name, rows, MAX_ROWS, Text("rows", "rijen"))
    check_limit(name, columns, MAX_COLUMNS, Text("columns", "kolommen"))
    check_limit(name, rows * columns, MAX_CELLS, CELLS)
