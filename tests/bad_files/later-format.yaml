format: 2
model: run-of-river
