section: Finance
axes:
  year: {from: 1, to: "life / 1 [year]"}
inputs:
  life: {unit: year, default: 4, whole: true}
  budget: {unit: EUR, default_formula: "1000 [EUR/kW] * power"}
  ramp: {over: year, partial: true, default: 1}
nodes:
  calendar_year: {over: year, formula: year_of(start_date) + year - 1}
  balance: {unit: EUR, over: year, formula: "prev(balance, bonus - budget) + ramp * energy * price"}
  total: {unit: EUR, formula: last(balance)}
  level_payment:
    unit: EUR
    solve: level_payment * count(year) == budget
    between: [0, 1000000 EUR]
