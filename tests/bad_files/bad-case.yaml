model: run-of-river
inputs:
  gross_haed: 90 m
  discount_rate: 5
  penstock_length: 1,500 m
  design_velocity: 5 kg
  downtime: 120 %
  net_head: 80 m
overrides:
  annual_energy: {value: 1 GWh}
expected: {}
