# The loan and the income tax of a plant that is paid for at time 0. Part of hydro-finance.yaml.
section: {en: Loan and taxes, it: Mutuo e imposte}
source: ingdemurtas.it, Impianto idroelettrico ad acqua fluente, Valutazione dei flussi di cassa annui

slots:
  taxes:
    default: no-taxes
    label: {en: Taxes, it: Imposte}
    provides:
      tax_paid: {unit: EUR, over: year, label: {en: Tax paid, it: Imposte pagate}}
      vat_rate: {unit: "%", label: {en: VAT rate, it: Aliquota IVA}}

inputs:
  loan_share:
    unit: "%"
    min: 0
    max: 100
    default: 0
    label: {en: Share of the capital cost that is borrowed, it: Quota del costo coperta dal mutuo}
  loan_rate:
    unit: "%"
    min: 0
    label: {en: Interest rate of the loan, it: Tasso di interesse del mutuo}
  loan_term:
    unit: year
    min: 1
    whole: true
    label: {en: Years of repayment, it: Durata del mutuo}
  loan_repayment:
    type: choice
    choices: [french, equal_principal]
    default: french
    label: {en: "Equal instalments, or equal shares of principal", it: Ammortamento francese o italiano}
  depreciation_rate:
    unit: "%"
    above: 0
    max: 100
    label: {en: Share of the capital cost written off each year, it: Aliquota di ammortamento}
    description: {en: Needed only for income tax., it: Serve solo per le imposte sul reddito.}
    source: Straight-line depreciation

functions:
  debt_after:
    of: {instalments: ""}
    unit: EUR
    formula: >-
      opening_debt * (1 - (instalments / instalment_count
      if loan_repayment == "equal_principal" or loan_rate == 0
      else ((1 + loan_rate) ^ instalments - 1) / ((1 + loan_rate) ^ instalment_count - 1)))
    label: {en: Debt left after some instalments, it: Debito residuo dopo un numero di rate}
    source: Standard repayment plans, French and equal-principal

nodes:
  loan_amount:
    unit: EUR
    formula: loan_share * capital_cost
    label: {en: Amount borrowed at time 0, it: Importo del mutuo al tempo 0}
  grace_years:
    formula: max(0, first_operating_year - 1)
    label: {en: Years without revenue or instalment, it: Anni senza ricavi né rate}
    source: Convention of calcgraph; repayment waits for the first revenue
  opening_debt:
    unit: EUR
    formula: loan_amount * (1 + loan_rate) ^ grace_years
    label: {en: Debt with the interest of those years, it: Debito con gli interessi di quegli anni}
    source: Convention of calcgraph; repayment waits for the first revenue
  instalment_count:
    formula: >-
      loan_term / 1 [year] if grace_years + loan_term / 1 [year] <= last(year)
      else refuse("the loan outlasts the project; shorten loan_term or lengthen project_life")
    label: {en: Number of instalments, it: Numero di rate}
  instalment_number:
    over: year
    formula: year - grace_years
    label: {en: Number of the year's instalment, it: Numero della rata dell'anno}
  pays_instalment:
    type: boolean
    over: year
    formula: 1 <= instalment_number <= instalment_count
    label: {en: An instalment is due, it: Scade una rata}
  loan_interest:
    unit: EUR
    over: year
    formula: >-
      0 if loan_share == 0
      else loan_rate * debt_after(instalment_number - 1) if pays_instalment else 0
    label: {en: Interest, it: Quota interessi}
  loan_instalment:
    unit: EUR
    over: year
    formula: >-
      0 if loan_share == 0
      else loan_interest + debt_after(instalment_number - 1) - debt_after(instalment_number)
      if pays_instalment else 0
    label: {en: Instalment of the loan, it: Rata del mutuo}
  depreciation:
    unit: EUR
    over: year
    formula: capital_cost * clip(1 - (operating_year - 1) * depreciation_rate, 0, depreciation_rate)
    label: {en: Depreciation, it: Ammortamento}
    source: Straight-line depreciation
  operating_profit:
    unit: EUR
    over: year
    formula: revenue - operating_cost - depreciation
    label: {en: Profit before interest and tax, it: Risultato operativo}
    source: Standard income statement

checks:
  - when: given(loan_rate) or given(loan_term)
    require: given(loan_share)
    level: warning
    message:
      en: No loan is counted. Give loan_share.
      it: Nessun mutuo è conteggiato. Dare loan_share.
