model: run-of-river
inputs:
  gross_head: 90 m
