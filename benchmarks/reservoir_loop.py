"""The physics of the `reservoir` model as an engineer would write it: a loop on plain floats."""

from bisect import bisect_right
from math import log10, pi

GRAVITY, SPECIFIC_WEIGHT, VISCOSITY = 9.81, 9810.0, 1e-6
YEAR = 365 * 86400


def lookup(x, xs, ys):
    """Linear, and level beyond the ends."""
    right = bisect_right(xs, x)
    if right == 0:
        return ys[0]
    if right == len(xs):
        return ys[-1]
    left = right - 1
    return ys[left] + (x - xs[left]) / (xs[right] - xs[left]) * (ys[right] - ys[left])


def secant(residual, a, b):
    fa, fb = residual(a), residual(b)
    while abs(fb) > 1e-12:
        a, fa, b = b, fb, b - fb * (b - a) / (fb - fa)
        fb = residual(b)
    return b


def conduit(length, diameter, roughness, local_losses):
    """The head lost at a flow, by Haaland's friction factor."""
    area, slenderness = pi * diameter**2 / 4, length / diameter
    rough, reynolds_per_velocity = (roughness / diameter / 3.7) ** 1.11, diameter / VISCOSITY

    def loss(flow):
        velocity = flow / area
        reynolds = velocity * reynolds_per_velocity
        if reynolds < 2000:
            friction = 64 / reynolds
        else:
            friction = (-1.8 * log10(rough + 6.9 / reynolds)) ** -2
        return (friction * slenderness + local_losses) * velocity * velocity / (2 * GRAVITY)

    return loss


def simulate(plant, drop, warm_start):
    """The energy of a year in J, and the last storage. `plant` has the model's names, in SI units.

    Each step seeks the turbine's flow from the ends of its range, as the model states it, or with
    `warm_start` from the flow of the step before.
    """
    headrace, penstock = (
        conduit(*(plant[f"{name}_{key}"] for key in ("length", "diameter", "roughness")), local)
        for name, local in (
            ("headrace", plant["headrace_loss_coefficient"]),
            ("penstock", plant["local_loss_coefficient"]),
        )
    )
    curves = (plant[f"turbine_{name}_curve"] for name in ("head", "flow", "efficiency"))
    heads, flows, efficiencies = zip(*sorted(zip(*curves, strict=True)), strict=True)
    river_flows, river_depths = plant["tailwater_table_flow"], plant["tailwater_table_depth"]
    coefficient, exponent = plant["storage_coefficient"], plant["storage_exponent"]
    capacity, dead, outlet, storage = (
        coefficient * plant[f"{name}_level"] ** exponent
        for name in ("spillway", "intake", "outlet", "initial")
    )
    step, least_head = plant["time_step"], plant["minimum_head"]
    owed, low, high = plant["environmental_flow"] * step, 0.99 * min(flows), 1.01 * max(flows)
    gross = release = surplus = head = energy = 0.0
    flow = high

    def residual(flow):
        nonlocal head
        river = release + (flow if flow > surplus else surplus)
        head = gross - headrace(flow) - penstock(flow) - lookup(river, river_flows, river_depths)
        return lookup(head, heads, flows) - flow

    for inflow in plant["inflow"]:
        gross = (storage / coefficient) ** (1 / exponent) + drop
        released = min(owed, inflow * step + max(0.0, storage - outlet))
        retained = max(0.0, storage + inflow * step - released)
        release, surplus = released / step, max(0.0, retained - capacity) / step
        flow = secant(residual, flow * 1.001, flow) if warm_start else secant(residual, low, high)
        turbined = min(flow * step, max(0.0, retained - dead)) if head >= least_head else 0.0
        energy += turbined * head * lookup(head, heads, efficiencies)
        storage = min(retained - turbined, capacity)
    share = plant["electrical_efficiency"] * (1 - plant["downtime"])
    return SPECIFIC_WEIGHT * energy * share * YEAR / (step * len(plant["inflow"])), storage
