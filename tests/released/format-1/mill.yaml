format: 1
model: mill
title: {en: A mill, it: Un mulino}
source: An example
include: [./mill-finance.yaml]
differences: [It follows no publication.]
axes:
  day: {from_data: dates}
  band: {labels: [peak, base]}
slots:
  tariff:
    default: ./tariff.yaml
    provides:
      price: {unit: EUR/MWh, over: year}
      bonus: {unit: EUR, formula: "0 [EUR]"}
inputs:
  flow: {unit: m^3/s, over: day, min: 0}
  head: {unit: m, above: 0, aliases: [H], label: Head}
  start_date: {type: date}
  wheel: {choices: [overshot, undershot], default: overshot}
  is_metered: {type: boolean, default: true}
  band_share: {unit: "%", over: band, default: [40, 60]}
parameters:
  efficiency: {unit: "%", by: wheel, values: {overshot: 80, undershot: 40}, status: primary}
functions:
  power_at:
    of: {water: m^3/s}
    unit: kW
    formula: 10000 [N/m^3] * efficiency * water * head
nodes:
  power: {unit: kW, formula: mean(power_at(flow))}
  energy: {unit: MWh, formula: "sum(band_share) * power * 5000 [h] if is_metered else 0"}
checks:
  - {when: is_metered, require: "head > 2 [m]", level: warning, message: The head is low.}
charts:
  balance: {title: Balance, kind: bars, y: [balance]}
outputs:
  - power
  - {names: [total, level_payment], when: is_metered}
