"""Exact arithmetic on units, and the reading of a unit from text."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from calcgraph import limits
from calcgraph.errors import CalcgraphError, error
from calcgraph.units.atoms import atom, respell

Powers = tuple[tuple[str, Fraction], ...]


class Unit:
    """A product of named units. There is one object for each spelling, so `is` compares them."""

    def __init__(self, powers: Powers) -> None:
        self.powers = powers
        self.scale = Fraction(1)
        dimension: list[tuple[str, Fraction]] = []
        for name, power in powers:
            scale, of_name = atom(name)
            self.scale *= Fraction(scale**power)
            dimension += [(key, each * power) for key, each in of_name]
        self.dimension = frozenset(_gathered(dimension))
        self._text = _spelled(powers)

    def __reduce__(self) -> tuple[Any, ...]:
        return unit_of, (self.powers,)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"Unit({self._text!r})"

    def __mul__(self, other: Unit) -> Unit:
        return _product(self, other)

    def __truediv__(self, other: Unit) -> Unit:
        return _quotient(self, other)

    def __pow__(self, exponent: Fraction) -> Unit:
        return _power(self, exponent)

    def fits(self, other: Unit) -> bool:
        return self is other or self.dimension == other.dimension

    def factor_to(self, other: Unit) -> Fraction:
        return self.scale / other.scale

    @property
    def described(self) -> str:
        return self._text or "a pure number"


@cache
def unit_of(powers: Powers) -> Unit:
    if any(abs(power) > limits.UNIT_EXPONENT for _, power in powers):
        raise error(f"a unit is raised to a power beyond {limits.UNIT_EXPONENT}")
    if sum(abs(power) for _, power in powers) > 2 * limits.UNIT_EXPONENT:
        raise error("a unit has too many factors")
    return Unit(powers)


@cache
def _product(left: Unit, right: Unit) -> Unit:
    return unit_of(_gathered([*left.powers, *right.powers]))


@cache
def _quotient(above: Unit, below: Unit) -> Unit:
    return above * below ** Fraction(-1)


@cache
def _power(unit: Unit, exponent: Fraction) -> Unit:
    return unit_of(_gathered([(name, power * exponent) for name, power in unit.powers]))


def _gathered(powers: list[tuple[str, Fraction]]) -> Powers:
    total: dict[str, Fraction] = {}
    for name, power in powers:
        total[name] = total.get(name, Fraction(0)) + power
    return tuple((name, power) for name, power in total.items() if power)


def _spelled(powers: Powers) -> str:
    def raised(name: str, power: Fraction) -> str:
        name = "%" if name == "percent" else name
        if power == 1:
            return name
        return f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"

    above = "*".join(raised(name, power) for name, power in powers if power > 0)
    below = "".join("/" + raised(name, -power) for name, power in powers if power < 0)
    return (above or "1") + below if below else above


PURE = unit_of(())


def rescale(value: Any, factor: Fraction) -> Any:
    """Multiply by `factor`. Dividing by 1000 rounds correctly; multiplying by 0.001 does not."""
    if factor == 1:
        return value
    try:
        return value / float(factor.denominator) if factor.numerator == 1 else value * float(factor)
    except OverflowError:
        raise error("these units are too far apart to convert") from None


_TOKEN = re.compile(r"\s*(\*\*|[*/^()%-]|\d{1,6}(?:\.\d{1,9})?|[^\W\d]\w*)")
# Agencies print flows in capitals. Case matters in every other unit: mW is not MW.
_IN_CAPITALS = {"M**3/S": "m^3/s", "M^3/S": "m^3/s", "M3/S": "m^3/s", "MC/S": "m^3/s", "L/S": "l/s"}
_NO_UNIT = {"", "-", "dimensionless"}


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read `m^3/s`, `m³/s`, `€/kW/year`, `m^(1/3)/s` or `kJ/(kg K)`."""
    text = text.strip()
    if len(text) > limits.UNIT_CHARACTERS:
        raise error(f"a unit is longer than {limits.UNIT_CHARACTERS} characters")
    if text in _NO_UNIT:
        return PURE
    return _UnitReader(text).whole()


class _UnitReader:
    def __init__(self, text: str) -> None:
        self.text = text
        spelled = respell(_IN_CAPITALS.get(text.replace("³", "3"), text))
        tokens = _TOKEN.findall(spelled)
        if "".join(tokens) != "".join(spelled.split()):
            raise self.unreadable()
        self.tokens: list[str] = ["", *reversed(tokens)]

    def unreadable(self) -> CalcgraphError:
        return error(
            f"cannot read the unit '{self.text}'",
            mend="Units are spelled like kWh, m^3/s, EUR/kW/year or m^(1/3)/s.",
        )

    def takes(self, *tokens: str) -> bool:
        return self.tokens[-1] in tokens and bool(self.tokens.pop())

    def whole(self) -> Unit:
        unit = self.product()
        if self.tokens[-1]:
            raise self.unreadable()
        return unit

    def product(self) -> Unit:
        unit, divided = self.factor(), False
        while self.tokens[-1] not in ("", ")"):
            if self.takes("/"):
                unit, divided = unit / self.factor(), True
            elif self.takes("*") or not divided:
                unit *= self.factor()
            else:
                raise error(
                    f"the unit '{self.text}' can be read in two ways",
                    mend="Put what divides in brackets, as in kJ/(kg K).",
                )
        return unit

    def factor(self) -> Unit:
        if self.takes("("):
            unit = self.product()
            if not self.takes(")"):
                raise self.unreadable()
        elif self.takes("1"):
            unit = PURE
        elif self.takes("%"):
            unit = unit_of((("percent", Fraction(1)),))
        elif self.tokens[-1].isidentifier():
            unit = unit_of(((self.tokens.pop(), Fraction(1)),))
        else:
            raise self.unreadable()
        return unit ** self.exponent() if self.takes("^", "**") else unit

    def exponent(self) -> Fraction:
        if not self.takes("("):
            return self.signed_number()
        above = self.signed_number()
        below = self.signed_number() if self.takes("/") else 1
        if not below or not self.takes(")"):
            raise self.unreadable()
        return above / below

    def signed_number(self) -> Fraction:
        sign = -1 if self.takes("-") else 1
        if not self.tokens[-1][:1].isdecimal():
            raise self.unreadable()
        return sign * Fraction(self.tokens.pop())
