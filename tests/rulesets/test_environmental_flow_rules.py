import json

import pytest

from calcgraph import CalcgraphError

MODEL = """
inputs:
  mean_flow: {unit: m^3/s, default: 4.2}
slots:
  environmental_flow: {provides: {environmental_flow: m^3/s}}
"""
PO = {"dmv_k": "8 %", "dmv_morphology": 1.1, "dmv_groundwater": 0.7, "dmv_modulation": 1.2}
PO |= {"dmv_nature": 1, "dmv_recreation": 1.05, "dmv_quality": 1.1}


@pytest.fixture
def flow(study):
    def flow(rules, **inputs):
        case = f"rules: {{environmental_flow: {rules}}}\ninputs: {json.dumps(inputs)}"
        return study(MODEL, case)["environmental_flow"].m_as("l/s")

    return flow


@pytest.mark.parametrize("litres", [0, 37.7])
def test_a_fixed_flow(flow, litres):
    assert flow("dmv-fixed", fixed_environmental_flow=f"{litres} l/s") == pytest.approx(litres)


@pytest.mark.parametrize(("share", "litres"), [(0, 0), (10, 420), (100, 4200)])
def test_a_share_of_the_mean(flow, share, litres):
    assert flow("dmv-share-of-mean", environmental_flow_share=f"{share} %") == pytest.approx(litres)


@pytest.mark.parametrize("greatest", ["dmv_nature", "dmv_recreation", "dmv_quality"])
def test_the_po_formula_takes_the_greatest_of_three_factors(flow, greatest):
    expected = 0.08 * 4200 * 1.1 * 1.5 * 0.7 * 1.2
    assert flow("delibera-7-02", **PO | {greatest: 1.5}) == pytest.approx(expected)


@pytest.mark.parametrize("lacking", PO)
def test_the_po_formula_assumes_no_factor(flow, lacking):
    with pytest.raises(CalcgraphError, match=lacking):
        flow("delibera-7-02", **{name: value for name, value in PO.items() if name != lacking})


@pytest.mark.parametrize(
    ("rules", "name", "value"),
    [
        ("dmv-fixed", "fixed_environmental_flow", "-1 l/s"),
        ("dmv-share-of-mean", "environmental_flow_share", "-0.1 %"),
        ("dmv-share-of-mean", "environmental_flow_share", "100.1 %"),
        ("delibera-7-02", "dmv_k", "100.1 %"),
    ],
)
def test_a_value_out_of_bounds_is_refused(flow, rules, name, value):
    with pytest.raises(CalcgraphError, match=f"{name}.*(least|most)"):
        flow(rules, **{name: value})
