model: faulty
nodes:
  x: {formula: max(x, y)}
