model: run-of-river
inputs:
  flow_duration_curve: {unit: l/s, values: [3, 2, 1]}
