"""The rule set `emission-charges`, on each side of its dates and sizes."""

import pytest

import calcgraph

ALLOWANCES, TAX = -1592 * 25, 50 * 106 + 30 * 209


@pytest.fixture(scope="module")
def plant():
    return calcgraph.load("trigeneration")


@pytest.mark.parametrize(
    ("day", "megawatts", "waste", "cost"),
    [
        ("2010-01-01", 20, False, 0),
        ("2010-01-01", 20.001, False, ALLOWANCES),
        ("2010-01-01", 49.999, False, ALLOWANCES),
        ("2010-01-01", 50, False, ALLOWANCES + TAX),
        ("2010-01-01", 50, True, TAX),
        ("2005-01-01", 50, False, ALLOWANCES + TAX),
        ("2004-12-31", 50, False, TAX),
        ("1998-01-01", 50, False, TAX),
        ("1997-12-31", 50, False, 0),
    ],
)
def test_what_is_charged(plant, day, megawatts, waste, cost):
    plant.set(rules_date=day, thermal_power=f"{megawatts} MW", burns_waste=waste)
    assert plant["externality_cost"].m == pytest.approx(cost)
