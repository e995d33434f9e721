# The calendar of a plant, for the rule sets whose figures are dated.
source: Convention of calcgraph; the first year of operation is the year of commissioning
status: primary

inputs:
  commissioning_date:
    type: date
    label: {en: Date on which the plant entered service, it: Data di entrata in esercizio}

nodes:
  calendar_year:
    over: year
    formula: year_of(commissioning_date) + operating_year - 1
    label: {en: Calendar year, it: Anno solare}
