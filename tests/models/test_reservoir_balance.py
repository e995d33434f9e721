"""The water balance against a plain loop, and what holds of it for any inputs."""

import json
import math
from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import calcgraph

HEADS, FLOWS, EFFICIENCIES = [22, 26, 30, 36], [1.5, 1.9, 2.1, 2.25], [0.62, 0.81, 0.9, 0.86]
PLANT = {
    "storage_coefficient": "900 m^3",
    "storage_exponent": 2.1,
    "spillway_level": "12 m",
    "intake_level": "4 m",
    "outlet_level": "3.5 m",
    "initial_level": "7 m",
    "drop_below_dam": "21 m",
    "fixed_environmental_flow": "350 l/s",
    "headrace_length": "900 m",
    "headrace_diameter": "1.6 m",
    "headrace_roughness": "1 mm",
    "headrace_loss_coefficient": 0.7,
    "penstock_length": "60 m",
    "penstock_diameter": "0.9 m",
    "penstock_roughness": "0.15 mm",
    "local_loss_coefficient": 1.3,
    "tailrace_width": "4 m",
    "tailrace_left_slope": 1.5,
    "tailrace_right_slope": 0,
    "tailrace_strickler": "25 m^(1/3)/s",
    "tailrace_bed_slope": 0.004,
    "generator_efficiency": "95 %",
    "transformer_efficiency": "98 %",
    "downtime": "3 %",
    "minimum_head": "23.5 m",
}
OPERATIONS = {
    "curves": {
        "turbine_head_curve": {"unit": "m", "values": HEADS},
        "turbine_flow_curve": {"unit": "m^3/s", "values": FLOWS},
        "turbine_efficiency_curve": {"unit": "%", "values": [62, 81, 90, 86]},
    },
    "fixed_flow": {
        "design_flow": "2 m^3/s",
        "design_efficiency": "88 %",
        "part_load_flow": "0.8 m^3/s",
        "part_load_efficiency": "71 %",
    },
}
WAVE = {
    "flow_method": "wave",
    "wave_flow": {"unit": "m^3/s", "values": [0.1, 14, 1]},
    "wave_duration": {"unit": "h", "values": [40, 7, 20]},
    "wave_span": "6 day",
    "time_step": "1 h",
}


def plant(path, *inputs):
    merged = {name: value for each in (PLANT, *inputs) for name, value in each.items()}
    path.write_text(json.dumps({"model": "reservoir", "inputs": merged}))
    return calcgraph.load(path)


def record(flows, hours):
    moments = (datetime(2021, 3, 1) + timedelta(hours=float(each)) for each in hours)
    values = {f"{at:%Y-%m-%dT%H:%M}": flow for at, flow in zip(moments, flows, strict=True)}
    return {"flow_record": {"unit": "m^3/s", "values": values}}


def loss(flow, length, diameter, roughness, local):
    velocity = flow / (math.pi * diameter**2 / 4)
    reynolds = velocity * diameter / 1e-6
    factor = (1.8 * math.log10((roughness / diameter / 3.7) ** 1.11 + 6.9 / reynolds)) ** -2
    return (factor * length / diameter + local) * velocity**2 / 19.62


def tailwater(flow):
    def excess(depth):
        area = 4 * depth + 0.75 * depth**2
        radius = area / (4 + depth + math.hypot(depth, 1.5 * depth))
        return 25 * area * radius ** (2 / 3) * 0.004**0.5 - flow

    return brentq(excess, 0, 20)


def head_at(flow, level, released, surplus):
    losses = loss(flow, 900, 1.6, 1e-3, 0.7) + loss(flow, 60, 0.9, 0.15e-3, 1.3)
    spilled = max(0, surplus - flow)
    return 21 + level - losses - tailwater(released + flow + spilled)


def off_curve(flow, *state):
    return flow - np.interp(head_at(flow, *state), HEADS, FLOWS)


def by_hand(operation, inflows, seconds):
    """Rows of the volumes released, turbined, spilled and stored, and the energy in kWh."""
    outlet, dead, volume, full = (900 * level**2.1 for level in (3.5, 4, 7, 12))
    rows = []
    for inflow, time in zip(inflows, seconds, strict=True):
        level = (volume / 900) ** (1 / 2.1)
        released = min(0.35, inflow + max(0, volume - outlet) / time)
        volume += (inflow - released) * time
        spare, state = max(0, volume - dead), (level, released, (volume - full) / time)
        if operation == "curves":
            flow = brentq(off_curve, 1, 3, state)
            efficiency = np.interp(head_at(flow, *state), HEADS, EFFICIENCIES)
        else:
            loads = [(2, 0.88), (0.8, 0.71), (0, 0)]
            flow, efficiency = next(load for load in loads if load[0] * time <= spare)
        head = head_at(flow, *state) if flow else 0
        turbined = min(flow * time, spare) if head >= 23.5 else 0
        spilled = max(0, volume - turbined - full)
        volume -= turbined + spilled
        energy = 9.81 * turbined * head * efficiency * 0.95 * 0.98 / 3600
        rows.append((released * time, turbined, spilled, volume, energy))
    return np.array(rows)


def assert_agrees(study, rows):
    names = ("step_environmental_volume", "step_turbined_volume", "step_spilled_volume", "storage")
    for name, column in zip(names, rows.T, strict=False):
        assert study[name].m == pytest.approx(column, rel=1e-4, abs=0.1), name
    assert study["step_energy"].m == pytest.approx(rows[:, 4], rel=1e-4, abs=0.01)
    assert study["simulated_energy"].m == pytest.approx(rows[:, 4].sum(), rel=1e-5)


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_record_gives_what_a_plain_loop_does(tmp_path, operation):
    means = np.repeat([1, 0.05, 12, 0.9, 2.5], 60)
    inflows = (means * np.random.default_rng(4).lognormal(0, 0.4, 300)).round(3)
    study = plant(tmp_path / "case.yaml", OPERATIONS[operation], record(inflows, range(300)))
    rows = by_hand(operation, inflows, [3600] * 300)
    assert_agrees(study, rows)
    assert study["annual_energy"].m == pytest.approx(rows[:, 4].mean() * 8.76 * 0.97, rel=1e-5)
    # The record reaches every branch: shortfall, stop, part of a step or part load, and spill.
    assert rows[:, 0].min() < 0.3 * 3600
    assert rows[:, 1].min() == 0
    assert ((rows[:, 1] > 0) & (rows[:, 1] < 3600)).any()
    assert rows[:, 2].max() > 0


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_wave_gives_what_a_plain_loop_does(tmp_path, operation):
    study = plant(tmp_path / "case.yaml", OPERATIONS[operation], WAVE)
    inflows = np.resize(np.repeat([0.1, 14, 1], [40, 7, 20]), 144)
    assert_agrees(study, by_hand(operation, inflows, [3600] * 144))


def test_steps_that_straddle_phases_lose_no_water(tmp_path):
    study = plant(tmp_path / "case.yaml", OPERATIONS["curves"], WAVE, {"time_step": "100 h"})
    first = (40 * 0.1 + 7 * 14 + 20 + 33 * 0.1) / 100
    second = (7 * 0.1 + 7 * 14 + 20 + 10 * 0.1) / 44
    assert study["inflow"].m == pytest.approx([first, second])
    assert study["simulated_time"].m == pytest.approx(6)


def test_a_gap_is_skipped_and_not_taken_for_a_drought(tmp_path):
    hours = [*range(50), *range(400, 450)]
    inflows = [3.0] * 50 + [1.0] * 50
    broken = plant(tmp_path / "a.yaml", OPERATIONS["curves"], record(inflows, hours))
    joined = plant(tmp_path / "b.yaml", OPERATIONS["curves"], record(inflows, range(100)))
    assert broken["mean_flow"].m == pytest.approx(2)
    assert broken["annual_energy"].m == pytest.approx(joined["annual_energy"].m)


def test_statistics_count_only_the_time_running(tmp_path):
    study = plant(tmp_path / "case.yaml", OPERATIONS["fixed_flow"], WAVE)
    turbined, energy = by_hand(
        "fixed_flow", np.resize(np.repeat([0.1, 14, 1], [40, 7, 20]), 144), [3600] * 144
    ).T[[1, 4]]
    running = turbined > 0
    efficiency = np.where(turbined > 3600, 0.88, 0.71) * 0.95 * 0.98
    heads = energy[running] * 3600 / (9.81 * turbined * efficiency)[running]
    expected = {
        "lowest_net_head": heads.min(),
        "mean_net_head": heads.mean(),
        "highest_net_head": heads.max(),
        "minimum_power": energy[running].min(),
        "mean_power": energy.mean(),
        "maximum_power": energy.max(),
        "running_time": 365 * running.mean(),
    }
    assert not running.all()
    assert {name: study[name].m for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_batch_equals_single_runs(tmp_path, operation):
    study = plant(tmp_path / "case.yaml", OPERATIONS[operation], WAVE, {"wave_span": "3 day"})
    varied = {
        "spillway_level": ["9 m", "12 m", "14 m"],
        "penstock_diameter": ["0.7 m", "1.2 m", "0.9 m"],
        "tailrace_width": ["2 m", "4 m", "9 m"],
        "fixed_environmental_flow": ["0 l/s", "500 l/s", "100 l/s"],
    }
    outputs = ["annual_energy", "spilled_volume", "lowest_level", "mean_net_head"]
    together = study.batch(varied, outputs=outputs)
    for run in range(3):
        study.set(**{name: values[run] for name, values in varied.items()})
        for name in outputs:
            assert together[name].m[run] == pytest.approx(study[name].m, rel=1e-9), name


@pytest.fixture(scope="module", params=OPERATIONS)
def any_plant(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("reservoir") / "case.yaml"
    return plant(path, OPERATIONS[request.param], record([1, 1], [0, 1]))


SHARES = st.integers(0, 100).map(lambda percent: percent / 100)


@settings(max_examples=60)
@given(
    steps=st.lists(
        st.tuples(st.just(0.0) | st.floats(0, 3) | st.floats(0, 300), st.integers(1, 3)),
        min_size=2,
        max_size=40,
    ),
    hours=st.sampled_from([0.25, 1, 24]),
    curve=st.tuples(st.floats(10, 1e5), st.floats(1, 3)),
    spillway=st.floats(1, 14),
    shares=st.tuples(SHARES, SHARES, SHARES),
    owed=st.floats(0, 2),
)
def test_water_is_conserved_and_the_level_keeps_its_bounds(
    any_plant, steps, hours, curve, spillway, shares, owed
):
    study = any_plant
    inflows, spacings = zip(*steps, strict=True)
    intake, outlet, initial = (share * spillway for share in shares)
    study.set(
        **record(inflows, np.cumsum(spacings) * hours),
        storage_coefficient=f"{curve[0]!r} m^3",
        storage_exponent=curve[1],
        spillway_level=f"{spillway!r} m",
        intake_level=f"{intake!r} m",
        outlet_level=f"{outlet!r} m",
        initial_level=f"{initial!r} m",
        fixed_environmental_flow=f"{owed!r} m^3/s",
    )
    inflow, released, turbined, spilled = (
        study[f"step_{name}_volume"].m
        for name in ("inflow", "environmental", "turbined", "spilled")
    )
    levels = study["level"].m
    stored = curve[0] * np.array([initial, *levels]) ** curve[1]
    slack = 1e-9 * max(inflow.sum(), stored.max(), 1)
    assert inflow == pytest.approx(released + turbined + spilled + np.diff(stored), abs=slack)
    totals = ("environmental_volume", "turbined_volume", "spilled_volume", "storage_change")
    assert sum(study[name].m for name in totals) == pytest.approx(inflow.sum(), abs=slack)

    assert min(released.min(), turbined.min(), spilled.min()) >= 0
    assert levels.min() >= min(intake, outlet, initial) - 1e-9
    assert levels.max() <= spillway + 1e-9
    assert (levels[turbined > 0] >= intake - 1e-9).all()
    assert levels[spilled > 0] == pytest.approx(spillway)
    if outlet <= intake:
        short = released < owed * study["step_duration"].m_as("s") - slack
        assert turbined[short] == pytest.approx(0, abs=slack)


def test_a_season_of_half_hours_conserves_water():
    study = calcgraph.load("castrola-wave")
    study.set(wave_span="90 day")
    totals = ("environmental_volume", "turbined_volume", "spilled_volume", "storage_change")
    inflow = 90 * 3600 * (19 * 0.23 + 4 + 4 * 20)
    assert len(study["storage"]) == 4320
    assert sum(study[name].m for name in totals) == pytest.approx(inflow, rel=1e-9)


def test_a_file_with_missing_values_and_a_monthly_environmental_flow(tmp_path):
    rows = ["2021-01-30;3", "2021-01-31;-999", "2021-02-01;5", "2021-02-02;4"]
    (tmp_path / "in.csv").write_text("\n".join(["date;Q (m3/s)", *rows]))
    inputs = {"flow_record": {"file": "in.csv"}, "environmental_flow_modulation": {2: 2}}
    study = plant(tmp_path / "case.yaml", OPERATIONS["curves"], inputs)
    assert study["mean_flow"].m == pytest.approx(4)
    assert study["environmental_release"].m[[0, 2, 3]] == pytest.approx([0.35, 0.7, 0.7])
    assert study["storage"].m[1] == study["storage"].m[0]
    assert math.isnan(study["turbine_flow"].m[1])
