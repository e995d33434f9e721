title:
  en: A generated valley, which exists nowhere
  it: Una valle generata, che non esiste
description:
  en: The terrain, the land use, the park and the power line are made up by a program.
  it: Il terreno, l'uso del suolo, il parco e l'elettrodotto sono creati da un programma.
terrain:
  elevation: elevation.tif
  outlet: [363380, 4891940]
  smallest_basin: 1 km^2
  annual_rainfall: 1500 mm
  land_use:
    file: land-use.tif
    classes: {1: meadow, 2: forest, 3: pasture, 4: rock}
  power_lines: power-lines.geojson
planning:
  longest_plant: 1000 m
  shortest_gap: 100 m
  protected_areas: park.geojson
site:
  model: alpine-site
  rules:
    environmental_flow: dmv-share-of-mean
  inputs:
    environmental_flow_share: 25 %
    energy_price: 0.20 EUR/kWh
