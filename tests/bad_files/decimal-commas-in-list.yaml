model: run-of-river
inputs:
  flow_duration_curve: {unit: l/s, values: [1000,5, 821,6]}
