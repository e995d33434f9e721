model: faulty
inputs:
  rate:
    unit: %
nodes:
