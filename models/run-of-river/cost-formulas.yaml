# Each part costs a·x² + b·x + c, with coefficients that RSE fitted on its own projects.
section: {en: Cost by formulas, it: Costo da formule}
source: RSE, SMART Mini-Idro manual, Table 1

inputs:
  canal_length:
    aliases: [channel_length]
    unit: m
    min: 0
    label: {en: Length of the headrace canal, it: Lunghezza del canale di adduzione}
    source: RSE, SMART Mini-Idro manual, eq. 15

  intake_cost_a:
    unit: EUR/(m^3/s)^2
    default: 1.5259e-6
    label: {en: "Intake cost, coefficient a", it: "Costo della presa, coefficiente a"}
  intake_cost_b:
    unit: EUR/(m^3/s)
    default: 84238
    label: {en: "Intake cost, coefficient b", it: "Costo della presa, coefficiente b"}
  intake_cost_c:
    unit: EUR
    default: 81318
    label: {en: "Intake cost, coefficient c", it: "Costo della presa, coefficiente c"}

  canal_cost_a:
    unit: EUR/m/(m^3/s)^2
    default: -2.522
    label: {en: "Canal cost, coefficient a", it: "Costo del canale, coefficiente a"}
  canal_cost_b:
    unit: EUR/m/(m^3/s)
    default: 65.157
    label: {en: "Canal cost, coefficient b", it: "Costo del canale, coefficiente b"}
  canal_cost_c:
    unit: EUR/m
    default: 254.26
    label: {en: "Canal cost, coefficient c", it: "Costo del canale, coefficiente c"}

  penstock_cost_a:
    unit: EUR/m^3
    default: 691.56
    label: {en: "Penstock cost, coefficient a", it: "Costo della condotta, coefficiente a"}
  penstock_cost_b:
    unit: EUR/m^2
    default: 447.29
    label: {en: "Penstock cost, coefficient b", it: "Costo della condotta, coefficiente b"}
  penstock_cost_c:
    unit: EUR/m
    default: 55.39
    label: {en: "Penstock cost, coefficient c", it: "Costo della condotta, coefficiente c"}

  powerhouse_cost_a:
    unit: EUR/kW^2
    default: 0.0024
    label: {en: "Powerhouse cost, coefficient a", it: "Costo della centrale, coefficiente a"}
  powerhouse_cost_b:
    unit: EUR/kW
    default: 782.52
    label: {en: "Powerhouse cost, coefficient b", it: "Costo della centrale, coefficiente b"}
  powerhouse_cost_c:
    unit: EUR
    default: 261362
    label: {en: "Powerhouse cost, coefficient c", it: "Costo della centrale, coefficiente c"}

nodes:
  intake_cost:
    unit: EUR
    formula: intake_cost_a * design_flow ^ 2 + intake_cost_b * design_flow + intake_cost_c
    label: {en: Cost of the intake, it: Costo delle opere di presa}
    source: RSE, SMART Mini-Idro manual, eq. 14
  canal_cost:
    unit: EUR
    formula: >-
      canal_length * (canal_cost_a * design_flow ^ 2 + canal_cost_b * design_flow + canal_cost_c)
    label: {en: Cost of the canal, it: Costo del canale di adduzione}
    source: RSE, SMART Mini-Idro manual, eq. 15
  penstock_cost:
    unit: EUR
    formula: >-
      penstock_length
      * (penstock_cost_a * penstock_diameter ^ 2 + penstock_cost_b * penstock_diameter + penstock_cost_c)
    label: {en: Cost of the penstock, it: Costo della condotta forzata}
    source: RSE, SMART Mini-Idro manual, eq. 16
  powerhouse_cost:
    unit: EUR
    formula: >-
      powerhouse_cost_a * nominal_power ^ 2 + powerhouse_cost_b * nominal_power + powerhouse_cost_c
    label: {en: Cost of the powerhouse and machinery, it: Costo della centrale e dei macchinari}
    source: RSE, SMART Mini-Idro manual, eq. 17
  formula_cost:
    unit: EUR
    formula: intake_cost + canal_cost + penstock_cost + powerhouse_cost
    label: {en: Cost by formulas, it: Costo da formule}
    source: RSE, SMART Mini-Idro manual, section 4.4.3

checks:
  - when: cost_method == "formulas" and not given(capital_cost) and canal_length > 0
    require: 2 * canal_cost_a * design_flow + canal_cost_b >= 0
    level: warning
    message:
      en: At this design flow the canal's cost formula falls as the flow grows, so it is too low.
      it: A questa portata la formula del costo del canale decresce con la portata, e lo sottostima.
