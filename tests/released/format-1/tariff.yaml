format: 1
ruleset: tariff
slots: [tariff]
source: An example
status: primary
parameters:
  price:
    unit: EUR/MWh
    over: year
    by: [calendar_year, power]
    values:
      - from: 2020
        values:
          - {up_to: 100 kW, value: 200}
          - {above: 100 kW, formula: "100 [EUR/MWh]", status: secondary}
    otherwise: refuse("no tariff before 2020")
