format: 1
title: A straight slope
terrain:
  elevation: {file: slope.asc, crs: "EPSG:32632"}
  smallest_basin: 0.13 km^2
  specific_discharge: 900 l/s/km^2
  land_use: forest
planning:
  longest_plant: 300 m
  shortest_gap: 100 m
site:
  model: alpine-site
  rules: {environmental_flow: dmv-share-of-mean}
  inputs:
    environmental_flow_share: 25 %
    energy_price: 0.20 EUR/kWh
    power_line_length: 100 m
