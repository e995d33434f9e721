format: 1
model: ./mill.yaml
title: A mill of 40 kW
inputs:
  flow: {file: flows.csv}
  H: 5 m
  start_date: 2021-01-01
  ramp: {1: 0.5}
uncertainty:
  head: {distribution: uniform, low: 4 m, high: 6 m}
expect:
  power: 40.000 kW
  balance: {unit: kEUR, values: [-20, 20, 60, 100], within: 0.001 kEUR}
  level_payment: {value: 10 kEUR, within_percent: 0.001}
scenarios:
  later:
    rules: {tariff: ./later-tariff.yaml}
    overrides:
      budget: {value: 30 kEUR, reason: An offer.}
    expect:
      total: 91000 EUR
