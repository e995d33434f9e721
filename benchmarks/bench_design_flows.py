"""The energy of 5,000 design flows on 20 years of daily flows with gaps, against hand-written code.

Each plant has another turbine and another law of friction.
"""

import math
import random
from pathlib import Path

from bench_record import record
from table import compared, tenfold
from timing import Contender, race
from worker import Trial

DAYS, COUNT = 7670, 5000
HEAD, LENGTH, DIAMETER, LOCAL, RELEASE, LEAST = 60.0, 400.0, 1.6, 1.5, 0.3, 0.2
STRICKLER, ROUGHNESS, FRICTION = 90.0, 1e-4, 0.015
PLANTS = {
    "francis": f"friction_method: manning, strickler_coefficient: {STRICKLER} m^(1/3)/s",
    "kaplan": f"friction_method: haaland, penstock_roughness: {ROUGHNESS} m",
    "cross_flow": f"friction_method: darcy, friction_factor: {FRICTION}",
}


def write_case(turbine):
    """A tenth of the days are missing, in spells."""
    chance, rows, is_out = random.Random(2), ["date,flow (m3/s)"], False
    for day, flow in list(record().items())[:DAYS]:
        is_out = chance.random() < (0.91 if is_out else 0.01)
        rows.append(f"{day},{'' if is_out else flow}")
    Path("flows.csv").write_text("\n".join(rows))
    Path("case.yaml").write_text(
        f"""model: run-of-river
inputs: {{
  flow_method: record, flow_record: {{file: flows.csv}}, design_flow: 3 m^3/s,
  fixed_environmental_flow: {RELEASE} m^3/s, gross_head: {HEAD} m, penstock_length: {LENGTH} m,
  penstock_diameter: {DIAMETER} m, local_loss_coefficient: {LOCAL}, {PLANTS[turbine]},
  turbine: {turbine}, minimum_flow_ratio: {100 * LEAST} %, generator_efficiency: 100 %,
  transformer_efficiency: 100 %, gearbox_efficiency: 100 %, downtime: 0 %, canal_length: 0 m,
  energy_price: 110 EUR/MWh, maintenance_share: 2 %, discount_rate: 6 %}}
"""
    )
    return "case.yaml"


def design_flows(turn, count=COUNT):
    import numpy as np

    return np.linspace(1, 4, count) + 1e-5 * (turn + 0.37)


def with_calcgraph(turbine, count=COUNT):
    import calcgraph

    study = calcgraph.load(write_case(turbine))

    def work(turn):
        varied = {"design_flow": {"unit": "m^3/s", "values": design_flows(turn, count)}}
        return study.batch(varied, "annual_energy")["annual_energy"]

    # Numba takes over once the work has come to what compiling costs.
    for _ in range(10 * COUNT // count):
        work(-1)
    return Trial(work, lambda energy: energy.m_as("kWh")[::500])


def formulas(turbine, np, where, viscosity, gravity):
    """The net head, the turbine's constants and its efficiency, on floats or on arrays."""
    area = math.pi * DIAMETER**2 / 4
    local = LOCAL / (2 * gravity * area**2)
    manning = LENGTH * 10.29 / (STRICKLER**2 * DIAMETER**5.33)
    darcy, rough = LENGTH / DIAMETER / (2 * gravity * area**2), (ROUGHNESS / DIAMETER / 3.7) ** 1.11

    def haaland(flow):
        reynolds = np.maximum(flow, 1e-9) * (DIAMETER / area / viscosity)
        factor = 1 / (1.8 * np.log10(rough + 6.9 / reynolds)) ** 2
        return HEAD - (darcy * factor + local) * flow * flow

    def constants(rated, head):
        throat = 0.46 * rated**0.473
        speed = (600 if turbine == "francis" else 800) / math.sqrt(head)
        if turbine == "francis":
            base, gain, loss = 0.919, 0.081, ((speed - 56) / 256) ** 2
        else:
            base, gain, loss = 0.905, 0.095, ((speed - 170) / 700) ** 2
        peak = base - loss + (gain + loss) * (1 - 0.789 / throat**0.2) - 0.008
        return peak, 0.65 * speed**0.05, 3.94 - 0.0195 * speed, 0.0072 * speed**0.4

    def francis(share, peak, best, exponent, drop):
        over = 1 - drop * ((share - best) / (1 - best)) ** 2
        if where is None:
            return peak * (1 - 1.25 * (1 - share / best) ** exponent if share < best else over)
        return peak * np.where(share < best, 1 - 1.25 * abs(1 - share / best) ** exponent, over)

    def kaplan(share, peak, best, exponent, drop):
        return peak * (1 - 3.5 * (1 - share / 0.75) ** 6)

    def cross_flow(share, peak, best, exponent, drop):
        return 0.79 - 0.15 * (1 - share) - 1.37 * (1 - share) ** 14

    loss = local + (manning if turbine == "francis" else darcy * FRICTION)
    head = haaland if turbine == "kaplan" else lambda flow: HEAD - loss * flow * flow
    return (
        head,
        constants,
        {"francis": francis, "kaplan": kaplan, "cross_flow": cross_flow}[turbine],
    )


def by_hand(turbine, compiled):
    """It is given the cleaned flows and the hours that each stands for."""
    import numpy as np

    import calcgraph

    study = calcgraph.load(write_case(turbine))
    flows, hours = study["net_flow"].m_as("m^3/s"), study["step_duration"].m_as("h")
    weight = study["water_specific_weight"].m_as("kN/m^3")
    water = study["water_viscosity"].m_as("m^2/s"), study["gravity"].m_as("m/s^2")
    head, constants, efficiency = formulas(turbine, np, None if compiled else True, *water)

    def on_arrays(flows, hours, rated, own):
        flow = np.minimum(flows, rated)
        power = flow * head(flow) * np.maximum(efficiency(flow / rated, *own), 0)
        return np.where(flow >= LEAST * rated, power, 0) @ hours

    def in_a_loop(flows, hours, rated, own):
        total = 0.0
        for day in range(len(flows)):
            flow = min(flows[day], rated)
            if flow >= LEAST * rated:
                total += flow * head(flow) * max(efficiency(flow / rated, *own), 0) * hours[day]
        return total

    energy, design_head = on_arrays, head
    if compiled:
        import numba

        head, efficiency = numba.njit(head), numba.njit(efficiency)
        energy = numba.njit(in_a_loop)

    def work(turn):
        return [
            weight * energy(flows, hours, rated, constants(rated, design_head(rated)))
            for rated in design_flows(turn).tolist()
        ]

    return Trial(work, lambda energies: energies[::500])


def measure(options):
    rows = []
    for turbine in PLANTS:
        without = {"environment": {"CALCGRAPH_NUMBA": "0"}, "tolerance": 1e-9}
        fast, loop, plain, arrays = race(
            options,
            5,
            Contender("calcgraph", with_calcgraph, (turbine,)),
            Contender("a hand-written Numba loop", by_hand, (turbine, True), tolerance=1e-9),
            Contender("calcgraph", with_calcgraph, (turbine,), **without),
            Contender("hand-written NumPy", by_hand, (turbine, False), tolerance=1e-9),
        )
        law = PLANTS[turbine].split()[1].strip(",").capitalize()
        work = f"5,000 design flows on a daily record: `{turbine}`, {law}"
        rows.append(compared(work, fast, loop, at_most=2))
        rows.append(compared("The same without Numba", plain, arrays, at_most=2))
    sizes = (
        Contender("calcgraph", with_calcgraph, ("francis", n), question=str(n), memory="allocated")
        for n in (10 * COUNT, COUNT)
    )
    work = "Ten times the design flows"
    return [*rows, tenfold(work, *race(options, 1, *sizes), "5,000", memory=True, at_most=2)]
