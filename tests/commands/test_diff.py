import json

import pytest

MODEL = """
axes: {year: {from: 1, to: life}}
slots: {tariff: {provides: {price: EUR/MWh}, default: ./old.yaml}}
inputs:
  life: {default: 2}
  weight: {over: year, default: 1}
  energy: {unit: MWh, default: 10}
  cost: {unit: EUR, default: 0}
  bonus: {unit: EUR}
  start: {type: date, default: 2011-06-01}
  unused: {default: 0}
nodes:
  income:
    unit: EUR
    formula: energy * price * mean(weight) - cost + (bonus if given(bonus) else 0)
  is_rich: {type: boolean, formula: "income > 2 [kEUR]"}
  fixed: {formula: 1}
"""
OLD = """
source: Decree 1
status: primary
parameters:
  price: {unit: EUR/MWh, by: start, values: [{from: 2008-01-01, value: 100}]}
"""
NEW = """
extends: ./old.yaml
source: Decree 2
parameters:
  price: {add: [{from: 2011-01-01, value: 200}]}
"""


@pytest.fixture
def diff(cli, study, write):
    write("old.yaml", OLD)
    write("new.yaml", NEW)
    study(MODEL, "scenarios: {big: {inputs: {energy: 30 MWh}}}")

    def diff(*arguments, other=None):
        if other:
            write("other.yaml", "model: ./model.yaml\n" + other)
        outcome = cli("diff", *arguments, "--format", "json")
        assert outcome.code == 0, outcome.err
        return json.loads(outcome.out)

    return diff


def test_the_joint_effect_of_two_causes_is_split_evenly(diff):
    other = "rules: {tariff: new.yaml}\ninputs: {energy: 30 MWh, cost: 7 EUR, unused: 1}"
    found = diff("case.yaml", "other.yaml", other=other)
    kinds = {each["name"]: each["kind"] for each in found["differences"]}
    assert kinds == {"energy": "input", "cost": "input", "unused": "input", "price": "parameter"}
    assert found["results"]["income"] == {
        "before": 1000,
        "after": 5993,
        "change": 4993,
        "unit": "EUR",
        "shares": pytest.approx({"energy": 3000, "price": 2000, "cost": -7}),
    }
    assert found["results"]["is_rich"]["after"] is True
    assert found["unchanged"] == ["fixed"]
    assert "Shapley" in found["method"]


@pytest.mark.parametrize(
    ("arguments", "shares"),
    [
        ("case.yaml case.yaml:big", {"energy": 2000}),
        ("case.yaml --scenario big", {"energy": 2000}),
        ("old.yaml new.yaml --case case.yaml", {"price": 1000}),
        ("case.yaml:big new.yaml", {"price": 3000}),
        ("case.yaml case.yaml --rules tariff=new.yaml", {"price": 1000}),
        ("case.yaml case.yaml:big --rules tariff=new.yaml", {"energy": 4000}),
        ("case.yaml --set bonus=5EUR --set cost=1EUR", {"bonus": 5, "cost": -1}),
    ],
)
def test_the_ways_to_name_two_sides(diff, arguments, shares):
    assert diff(*arguments.split())["results"]["income"]["shares"] == pytest.approx(shares)


def test_an_added_row_is_shown_with_its_source(diff):
    (difference,) = diff("case.yaml", "new.yaml")["differences"]
    assert "+ from 2011-01-01: 200 (Decree 2)" in difference["rows"]


def test_a_value_in_other_units_is_no_difference(diff):
    found = diff("case.yaml", "other.yaml", other="inputs: {energy: 10000 kWh}")
    assert (found["differences"], found["results"]) == ([], {})


def test_a_changed_formula_is_a_cause(diff, write):
    write("edited.yaml", MODEL.replace("- cost", "- 3 * cost"))
    write("other.yaml", "model: ./edited.yaml\ninputs: {cost: 10 EUR}")
    shares = diff("case.yaml", "other.yaml")["results"]["income"]["shares"]
    assert shares == pytest.approx({"cost": -20, "income": -10})


def test_causes_that_cannot_be_taken_apart_share_one_line(diff, write):
    write("case.yaml", "model: ./model.yaml\ninputs: {weight: [1, 1]}")
    found = diff("case.yaml", "other.yaml", other="inputs: {life: 3, weight: [1, 2, 3]}")
    assert found["results"]["income"]["shares"] == {"life + weight": 1000}


def test_the_shares_of_many_causes_add_up(cli):
    changes = {
        "gross_head": "99 m", "penstock_length": "300 m", "design_velocity": "4 m/s",
        "design_flow": "0.7 m^3/s", "downtime": "2 %", "canal_length": "2 km", "grant_share": "9 %",
        "discount_rate": "6 %", "project_life": "25 year", "energy_price": "80 EUR/MWh",
        "commissioning_date": "2009-01-01",
    }  # fmt: skip
    sets = [f"--set={name}={value}" for name, value in changes.items()]
    found = json.loads(cli("diff", "ogliolo", *sets, "--get", "NPV", "--format", "json").out)
    move = found["results"]["NPV"]
    assert set(move["shares"]) == set(changes)
    assert sum(move["shares"].values()) == pytest.approx(move["change"], rel=1e-12)
    assert "sample" in found["method"]


@pytest.mark.parametrize("form", ["text", "csv", "markdown"])
def test_every_form_names_the_cause(cli, form):
    outcome = cli("diff", "ogliolo", "ogliolo:as-printed", "--format", form)
    assert outcome.out.count("annual_energy") > 2


def test_an_output_that_one_side_cannot_compute_is_left_out(cli):
    outcome = cli("diff", "hybrid-plant", "--scenario", "against-reference-plants")
    assert outcome.code == 0, outcome.err
    assert "reference_gas_price" in outcome.out
