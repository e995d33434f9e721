# VAT recovery, depreciation and income tax, which only a net analysis counts.
section: {en: Loan and taxes, it: Mutuo e imposte}
source: Metelli and Tolu, ENEA RT/2016/4, 5.4.3.1

slots:
  taxes:
    default: taxes-as-given
    label: {en: Taxes, it: Imposte}
    provides:
      tax_paid: {unit: EUR, over: year}
      vat_rate: "%"

inputs:
  depreciation_rate:
    unit: "%"
    above: 0
    max: 100
    label: {en: Share of the cost written off each year, it: Aliquota di ammortamento fiscale}
  depreciation_method:
    type: choice
    choices: [straight_line, accelerated]
    default_formula: '"accelerated" if any(given(early_depreciation_rates)) else "straight_line"'
    label:
      en: "Equal shares, or the rates given for the first years"
      it: "Quote costanti, o le aliquote date per i primi anni"
  early_depreciation_rates:
    unit: "%"
    over: year
    min: 0
    max: 100
    partial: true
    label: {en: Rates of the first years, it: Aliquote dei primi anni}

nodes:
  recoverable_vat:
    unit: EUR
    formula: max(construction_vat - (grant_amount - net_grant), 0)
    label: {en: VAT on construction that the owner paid, it: IVA da rimborsare}
    source: DPR 633/1972, as applied in Metelli and Tolu, ENEA RT/2016/4, 5.4.2 and Fig. 88
  vat_recovered:
    unit: EUR
    over: year
    formula: >-
      actual_vat_recovered if given(actual_vat_recovered)
      else clip(applied_vat_rate * operating_cash_flow, 0, prev(vat_left, recoverable_vat))
    label: {en: VAT kept from the year's sales, it: Rimborso IVA}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.2 and Fig. 89
  vat_left:
    unit: EUR
    over: year
    formula: max(prev(vat_left, recoverable_vat) - vat_recovered, 0)
    label: {en: VAT still to be recovered, it: IVA ancora da rimborsare}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.2
  depreciable_cost:
    unit: EUR
    formula: max(construction_cost - net_grant, 0)
    label: {en: "Construction cost less the grant, without VAT", it: Costo da ammortizzare}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 91
  depreciation_years:
    formula: round(1 / depreciation_rate)
    label: {en: Years of straight-line depreciation, it: Periodo di ammortamento fiscale}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 90
  planned_depreciation:
    unit: "%"
    over: year
    formula: >-
      1 / depreciation_years if depreciation_method == "straight_line"
      else early_depreciation_rates if given(early_depreciation_rates) else depreciation_rate
    label: {en: "Rate of each year, until all is written off", it: Aliquota di ogni anno}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 92
  depreciation:
    unit: EUR
    over: year
    formula: >-
      depreciable_cost * clip(1 - prev(cumsum(planned_depreciation), 0), 0, planned_depreciation)
    label: {en: Depreciation, it: Ammortamento}
  operating_profit:
    unit: EUR
    over: year
    formula: operating_cash_flow - depreciation
    label: {en: Profit before interest and tax, it: Risultato operativo}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 70
  yearly_tax:
    unit: EUR
    over: year
    formula: 0 if analysis == "gross" else actual_tax_paid if given(actual_tax_paid) else tax_paid
    label: {en: Income tax that the analysis counts, it: Imposte considerate nell'analisi}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4 and 9.4

checks:
  - require: sum(early_depreciation_rates if given(early_depreciation_rates) else 0) <= 1 + 1e-9
    message:
      en: early_depreciation_rates add up to more than 100 %.
      it: Le early_depreciation_rates superano in totale il 100 %.
  - when: analysis == "net" and depreciation_method == "accelerated"
    require: any(given(early_depreciation_rates))
    level: warning
    message:
      en: Depreciation is not accelerated, since the case gives no early_depreciation_rates.
      it: L'ammortamento non è anticipato, perché il caso non dà le early_depreciation_rates.
  - when: analysis == "net"
    require: last(vat_left) < 0.01 [EUR]
    level: warning
    message:
      en: The sales are too small to recover all the VAT paid on construction.
      it: Le vendite non bastano a recuperare tutta l'IVA pagata sulla costruzione.
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.2
