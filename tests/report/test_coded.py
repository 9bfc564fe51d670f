import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wti.base.arrays import distinct_columns, factorized
from wti.report.coded import concatenated, encoded

WORDS = st.sampled_from("abcde")


@given(st.lists(st.integers(-2, 40)) | st.lists(st.sampled_from([0.0, 1.5, -3.0, np.inf, np.nan])))
def test_factorized_is_numpys_unique(values):
    np.testing.assert_equal(factorized(np.array(values)), np.unique(values, return_inverse=True))


@pytest.mark.parametrize("height", [1, 3, 100])
def test_distinct_columns_are_numpys_unique_ones(height):
    random = np.random.default_rng(height)
    matrix = random.integers(-2, 3, (height, 40))[:, random.integers(0, 40, 200)]
    _, first, groups = np.unique(matrix, axis=1, return_index=True, return_inverse=True)
    np.testing.assert_equal(distinct_columns(matrix), (first, groups.ravel()))


@given(st.lists(st.tuples(WORDS, WORDS), min_size=1))
def test_coded_columns_behave_as_their_rows(pairs):
    first, second = (encoded(column) for column in zip(*pairs, strict=True))
    assert concatenated([first, second]).decoded().tolist() == [a for a, _ in pairs] + [b for _, b in pairs]
    odd = np.arange(1, len(pairs), 2)
    mixed = first[odd].compacted()
    assert mixed.decoded().tolist() == [a for a, _ in pairs[1::2]]
    assert set(mixed.codes.tolist()) == set(range(len(mixed.values)))
