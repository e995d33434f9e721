format: 1
ruleset: later-tariff
extends: ./tariff.yaml
source: A later example
status: primary
parameters:
  price:
    add:
      - {from: 2023, value: 150}
  bonus: {unit: EUR, value: 1000}
