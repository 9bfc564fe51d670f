"""Numbers written into XML by array arithmetic, which is several times as fast as formatting each."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Floats, Ints
from wti.base.numerals import scientific

Bytes = NDArray[np.bytes_]

SMALLEST = 1e-98  # an exponent has two digits
_DIGITS = 12
_MANY = 100
_BLANK_DECIMAL = b"0.00000000000E+00"
_EXPONENTS = np.array([b"E%+03d" % exponent for exponent in range(-99, 100)])
_FOUR_DIGITS = (np.indices((10,) * 4, dtype=np.uint8).reshape(4, -1).T + ord("0")).copy().view("S4").ravel()


def numbered(form: bytes, numbers: range) -> Bytes:
    """`form` with each number of a range for its %d."""
    if len(numbers) < _MANY:
        return np.array([form % number for number in numbers], dtype=np.bytes_)
    length = len(str(numbers.start))
    if numbers.stop > 10**length:
        shorter, longer = range(numbers.start, 10**length), range(10**length, numbers.stop)
        return np.append(numbered(form, shorter), numbered(form, longer))
    xml = np.full(len(numbers), form % numbers.start)
    _part(xml, form.index(b"%d"), length)[:] = _digits(np.arange(numbers.start, numbers.stop), length)
    return xml


def decimals(values: Floats, openings: Sequence[bytes], chosen: Ints, closing: bytes) -> Bytes:
    """Each value as 1.23456789012E+03, between the opening that is chosen for it and `closing`.

    No value is nearer to zero than `SMALLEST`, or further than its inverse. Short cells get spaces in front.
    """
    signed = [opening + sign for opening in openings for sign in (b"", b"-")]
    start = max(map(len, signed))
    forms = np.array([opening.rjust(start) + _BLANK_DECIMAL + closing for opening in signed])
    xml = forms.take(2 * chosen + np.where(values < 0, 1, 0))
    mantissas, exponents = scientific(np.abs(values), _DIGITS)
    whole = np.rint(mantissas).astype(np.intp)
    carried = np.flatnonzero(whole >= 10**_DIGITS)
    whole[carried] //= 10
    exponents[carried] += 1
    digits = _digits(whole, _DIGITS)
    _part(xml, start, 1)[:] = _part(digits, 0, 1)
    _part(xml, start + 2, _DIGITS - 1)[:] = _part(digits, 1, _DIGITS - 1)
    _part(xml, start + 1 + _DIGITS, _EXPONENTS.itemsize)[:] = _EXPONENTS.take(exponents + 99)
    return xml


def _digits(numbers: Ints, length: int) -> Bytes:
    groups = np.empty((len(numbers), -(-length // 4)), dtype=_FOUR_DIGITS.dtype)
    for group in groups.T[::-1]:
        higher = numbers // 10_000
        group[:], numbers = _FOUR_DIGITS.take(numbers - 10_000 * higher), higher
    width = 4 * groups.shape[1]
    return _part(groups.view(f"S{width}").ravel(), width - length, length)


def _part(texts: Bytes, start: int, length: int) -> Bytes:
    """A view of the same characters of each text."""
    return texts.getfield(np.dtype(f"S{length}"), start)
