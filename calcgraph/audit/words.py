"""The fixed words of results and explanations, in each language."""

from __future__ import annotations

from calcgraph.errors import error, listed
from calcgraph.files.schema import LANGUAGES

_ITALIAN = {
    "given": "dato",
    "sheet": "foglio",
    "column": "colonna",
    "rows used": "righe usate",
    "dropped": "scartate",
    "set for this run": "impostato per questo calcolo",
    "default": "predefinito",
    "default formula": "formula predefinita",
    "not given": "non dato",
    "overridden": "forzato",
    "rule": "norma",
    "model parameter": "parametro del modello",
    "in force": "in vigore",
    "for": "per",
    "applies": "vale",
    "axis": "asse",
    "undefined": "indefinito",
    "no value": "senza valore",
    "values": "valori",
    "from": "da",
    "to": "a",
    "is true": "è vero",
    "is false": "è falso",
    "is true for": "è vero per",
    "of": "su",
    "branch": "ramo",
    "converted": "conversione",
    "result": "risultato",
    "solved": "risolto",
    "between": "tra",
    "and": "e",
    "residual": "residuo",
    "explained elsewhere": "spiegato altrove",
    "primary": "fonte primaria",
    "secondary": "fonte secondaria",
    "unverified": "non verificato",
    "Rules and overrides further down": "Norme e forzature più in basso",
    "absent": "assente",
    "input": "dato",
    "parameter": "parametro",
    "before": "prima",
    "after": "dopo",
    "change": "variazione",
    "due to": "per",
    "only before": "solo prima",
    "only after": "solo dopo",
    "differs elsewhere; here": "differisce altrove; qui",
    "What differs": "Che cosa differisce",
    "What moved": "Che cosa è cambiato",
    "No input, parameter or formula differs.": "Nessun dato, parametro o formula differisce.",
    "No result moved.": "Nessun risultato è cambiato.",
    "Not compared": "Non confrontati",
    "best": "ottimo",
    "flat region": "zona piatta",
    "target": "obiettivo",
    "input low": "dato basso",
    "input high": "dato alto",
    "Share of the runs": "Quota delle simulazioni",
    "Results": "Risultati",
    "Overrides": "Forzature",
    "scenario": "scenario",
    "Quantity": "Grandezza",
    "Name": "Nome",
    "Value": "Valore",
    "Unit": "Unità",
    "… hides {} more names; a greater depth, or 'all', shows them.": (
        "… nasconde altri {} nomi; una profondità maggiore, o 'all', li mostra."
    ),
}
_ENGLISH = {"primary": "primary source", "secondary": "secondary source"}


class Words:
    def __init__(self, language: str) -> None:
        if language not in LANGUAGES:
            raise error(f"unknown language '{language}'", mend=f"Choose {listed(LANGUAGES, 'or')}.")
        self.language = language
        self.decimal_mark = "," if language == "it" else "."

    def __call__(self, english: str) -> str:
        return (_ITALIAN if self.language == "it" else _ENGLISH).get(english, english)
