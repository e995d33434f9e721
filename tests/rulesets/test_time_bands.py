from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from dateutil.easter import easter

from calcgraph import CalcgraphError

MODEL = """
axes:
  step: {from: 0, to: steps - 1}
  calendar_year: {from: 1900, to: 2299}
slots:
  time_bands: {default: time-bands, provides: [time_band_at]}
inputs:
  start: {type: date}
  steps: {default: 1}
nodes:
  moment: {type: date, over: step, formula: "start + step * 30 [min]"}
  found: {type: choice, choices: [F1, F2, F3], over: step, formula: time_band_at(moment)}
  clock: {type: date, over: step, formula: clock_time_at(moment)}
  on_clock: {type: choice, choices: [F1, F2, F3], over: step, formula: time_band_at(clock)}
  mondays: {type: date, over: calendar_year, formula: easter_monday(calendar_year)}
"""
HOLIDAYS = ["01-01", "01-06", "04-25", "05-01", "06-02", "08-15", "11-01", "12-08", "12-25"]
HOLIDAYS += ["12-26"]
HOURS = ["333333321111111111122223"] * 5 + ["333333322222222222222223", "3" * 24]


def band(moment):
    if f"{moment:%m-%d}" in HOLIDAYS or moment.date() == easter(moment.year) + timedelta(1):
        return "F3"
    return "F" + HOURS[moment.weekday()][moment.hour]


@pytest.fixture
def bands(study):
    return lambda start, more="": study(MODEL, f"inputs: {{start: '{start}', {more}}}")


@pytest.mark.parametrize("year", [2007, 2011, 2024, 2027])
def test_every_half_hour_of_a_year(bands, year):
    found = bands(f"{year}-01-01", "steps: 17520")
    moments = [datetime(year, 1, 1) + timedelta(minutes=30 * i) for i in range(17520)]
    assert list(found["found"]) == [band(each) for each in moments]

    rome = ZoneInfo("Europe/Rome")
    clock = [(each - timedelta(hours=1)).replace(tzinfo=UTC).astimezone(rome) for each in moments]
    assert found["clock"].tolist() == [each.replace(tzinfo=None) for each in clock]
    assert list(found["on_clock"]) == [band(each) for each in clock]


@pytest.mark.parametrize(
    ("time", "expected"),
    [("06:59:59", "F3"), ("07:59:59", "F2"), ("18:59:59", "F1"), ("22:59:59", "F2")],
)
def test_a_band_lasts_to_its_last_second(bands, time, expected):
    assert list(bands(f"2024-04-02T{time}")["found"]) == [expected]


def test_easter_monday_for_four_centuries(bands):
    expected = [easter(year) + timedelta(1) for year in range(1900, 2300)]
    assert np.asarray(bands("2024-01-01")["mondays"], "datetime64[D]").tolist() == expected


def test_the_bands_start_in_2007(bands):
    with pytest.raises(CalcgraphError, match="start on 2007-01-01"):
        bands("2006-12-31T23:59")["found"]


@pytest.mark.parametrize(
    ("day", "given", "expected", "warns"),
    [
        ("2025-10-04", "", "F2", False),
        ("2025-10-04", "fourth_of_october_is_holiday: true", "F2", False),
        ("2026-10-04", "", "F3", True),
        ("2027-10-04", "", "F1", True),
        ("2027-10-05", "", "F1", False),
        ("2027-10-04", "fourth_of_october_is_holiday: true", "F3", False),
    ],
)
def test_the_fourth_of_october_is_left_to_the_case(bands, told, day, given, expected, warns):
    assert list(bands(f"{day}T10:00", given)["found"]) == [expected]
    assert ("unverified" in told("found")[1]) == warns
