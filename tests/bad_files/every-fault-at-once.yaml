model: faulty
axes:
  year: {from: 1, to: 10}
inputs:
  flow: {unit: m^3/s, defualt: 1}
  head: {unit: metri}
  price: {unit: EUR/MWh}
  kind: {choices: [pelton, francis]}
  price: {unit: EUR}
nodes:
  power:
    unit: kW
    formula: >-
      9810 [N/m^3] * flwo
      * sqroot(2)
  revenue:
    unit: EUR
    formula: price * 1 [MWh] * year
  mixed:
    unit: EUR
    formula: 10 [EUR] + 5 [kWh]
  wrong_unit:
    unit: kW
    formula: flow * 9810 [N/m^3]
  is_pelton:
    type: boolean
    formula: kind == "peltn"
  flag:
    formula: flow > 0
  a: {formula: b + 1}
  b: {formula: c + 1}
  c: {formula: a + 1}
