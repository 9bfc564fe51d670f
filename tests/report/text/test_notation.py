"""Numbers as the trade reads them."""

import math

import pandas as pd
import pytest

import wti
from tests.helpers import case
from wti.base.numerals import measure, metres, number, probability


def assessed(row, lang="nl"):
    return wti.assess(pd.DataFrame([row | {"section_id": "a"}]), lang=lang)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.42134, "0.4213"),
        (18662.73, "18663"),
        (1.03e-5, "1.03e-5"),
        (-0.0, "0"),
        (2e12, "2e12"),
        (math.inf, "∞"),
    ],
)
def test_numbers(value, text):
    assert number(value, "en") == text


@pytest.mark.parametrize(
    ("value", "dutch", "english"),
    [
        (4.3e-4, "1/2.300", "1/2,300"),
        (0.24 / 3000, "1/12.500", "1/12,500"),
        (0.24 / 10_000, "1/42.000", "1/42,000"),
        (0.3, "1/3,3", "1/3.3"),
        (1, "1/1", "1/1"),
        (0, "0", "0"),
        (1e-9, "1/1.000.000.000", "1/1,000,000,000"),
        (5e-324, "minder dan 1/1.000.000.000", "less than 1/1,000,000,000"),
    ],
)
def test_probabilities(value, dutch, english):
    assert (probability(value, "nl"), probability(value, "en")) == (dutch, english)


def test_levels_lengths_and_chainages():
    assert [measure(length, "m", "nl") for length in (0.9095, 0.8, 0.0125, 12345.678)] == [
        "0,91",
        "0,8",
        "0,0125",
        "12345,68",
    ]
    assert [measure(level, "m+NAP", "nl") for level in (5.4096, 3, -0.004, 18.8)] == [
        "5,41",
        "3,00",
        "0,00",
        "18,80",
    ]
    assert [metres(1250, "nl"), metres(12843.64, "nl"), metres(1250, "en")] == ["1.250", "12.843,64", "1,250"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"grass_bottom_level": 4.999}, "z0 = 4,999 < h = 5,000 m+NAP"),
        ({"hm0": 0.6003}, "Hm0 = 0,6003 > 0,6 m"),
        ({"grass_bottom_level": 4.9}, "z0 = 4,90 < h = 5,00 m+NAP"),
        (
            {"failure_probability": 1 / 12_460, "norm": "1:992"},
            "faalkans = 1/12.460 ≤ faalkanseis = 1/12.400 per jaar",
        ),
        (
            {"failure_probability": 1 / 41_600, "norm": "1:3333"},
            "faalkans = 1/41.600 > faalkanseis = 1/41.700 per jaar",
        ),
        ({"impact_damage": 1250}, "faalfractie golfklap = 1250 × wat de zode aankan"),
    ],
)
def test_what_differs_does_not_read_the_same_and_a_damage_says_what_it_means(changes, said):
    assert said in assessed(case("dike", **changes)).explain("a")


def test_a_suggested_level_is_rounded_to_the_side_that_passes():
    # By hand, 0.1 l/s/m comes over a crest of 5 + ln(200·√9.81 / 0.1) / 2.6 = 8.3625 m+NAP.
    text = assessed(case("dike", crest_level=6.003, inner_sod="fragmentary"), "en").explain("a", "GEKB")
    assert "crest level 8.37 m+NAP instead of 6.00 m+NAP (+2.37 m)" in text


def test_no_remedy_does_not_stand_under_would_pass():
    row = case("dike", hm0=4, tm10=7, inner_sod="open", failure_probability=0.5, q_detailed=None)
    text = assessed(row).explain("a", "GEKB")
    assert "Geen eenvoudige maatregel: van de maatregelen" in text
    assert "Zou voldoen" not in text


def test_measure_next_asks_for_a_database_where_that_gives_the_loads():
    row = case("dike", hm0=None, tm10=None, crest_level=None, failure_probability=None, runup_damage=None)
    (line,) = (line for line in assessed(row, "en").summary().splitlines() if line.startswith("Measure next"))
    assert "loads from a database (1: wave height, spectral wave period)" in line
    assert "crest level (1)" in line
