section: {en: Cost, it: Costo}
source: RSE, SMART Mini-Idro manual, section 4.4

inputs:
  cost_method:
    type: choice
    choices: [formulas, summary, bill_of_quantities, per_kilowatt]
    default: formulas
    label: {en: How the cost is estimated, it: Modalità di stima del costo}
  grant_share:
    unit: "%"
    min: 0
    max: 100
    default: 0
    label: {en: Share of the cost paid by a grant, it: Contributo statale}
  capital_cost:
    unit: EUR
    min: 0
    default_formula: construction_cost - grant_amount
    label: {en: "Capital cost, less the grant", it: Costo capitale}
  specific_cost:
    unit: EUR/kW
    min: 0
    label: {en: Cost for each kW of gross hydraulic power, it: Costo per kW di potenza idraulica lorda}
    source: ingdemurtas.it, Impianto idroelettrico ad acqua fluente, Scelta della portata nominale

  civil_works_cost:
    unit: EUR
    min: 0
    label: {en: Civil works, it: Opere civili}
    source: RSE, SMART Mini-Idro manual, section 4.4.1
  electromechanical_cost:
    unit: EUR
    min: 0
    label: {en: Machinery and powerhouse, it: Apparati elettromeccanici e centrale}
    source: RSE, SMART Mini-Idro manual, section 4.4.1
  engineering_cost:
    unit: EUR
    min: 0
    label: {en: Administration and design, it: Amministrazione e progettazione}
    source: RSE, SMART Mini-Idro manual, section 4.4.1
  miscellaneous_cost:
    unit: EUR
    min: 0
    label: {en: Other costs, it: Varie e miscellanee}
    source: RSE, SMART Mini-Idro manual, section 4.4.1

nodes:
  gross_hydraulic_power:
    unit: kW
    formula: water_specific_weight * design_flow * gross_head
    label: {en: Power of the design flow on the gross head, it: Potenza idraulica lorda}
    source: ingdemurtas.it, Impianto idroelettrico ad acqua fluente, Scelta della portata nominale
  summary_cost:
    unit: EUR
    formula: >-
      (civil_works_cost + electromechanical_cost + engineering_cost + miscellaneous_cost)
      * (1 + vat_rate)
    label: {en: "Cost by summary estimate, with VAT", it: "Costo da stima sintetica, con IVA"}
    source: RSE, SMART Mini-Idro manual, section 4.4.1
  construction_cost:
    unit: EUR
    formula: >-
      formula_cost if cost_method == "formulas"
      else summary_cost if cost_method == "summary"
      else specific_cost * gross_hydraulic_power if cost_method == "per_kilowatt"
      else bill_cost
    label: {en: Total cost of the works, it: Costo totale dell'opera}
  grant_amount:
    unit: EUR
    formula: grant_share * construction_cost
    label: {en: Grant, it: Contributo statale}
