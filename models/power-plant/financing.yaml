# The loan, and what is left for the owner to pay before the plant earns.
section: {en: Loan and taxes, it: Mutuo e imposte}
source: Metelli and Tolu, ENEA RT/2016/4, 5.1.1
include: [../common/loan.yaml]

inputs:
  loan_year:
    whole: true
    default_formula: construction_start
    label: {en: Years from now to the day the loan is paid out, it: Anno di concessione del prestito}

nodes:
  owner_cost:
    unit: EUR
    formula: construction_cost + construction_vat - grant_amount
    label: {en: "Construction cost with VAT, less the grant", it: Costo lordo a carico del titolare}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 75
  loan_amount:
    unit: EUR
    formula: >-
      0 if loan_share == 0
      else loan_share * max(owner_cost, 0) if construction_start <= loan_year <= service_start
      else refuse("loan_year must lie between the start of construction and that of service")
    label: {en: Amount borrowed, it: Prestito richiesto}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 75
  opening_debt:
    unit: EUR
    formula: loan_amount
    label: {en: Debt a year before the first instalment, it: Debito un anno prima della prima rata}
  instalment_count:
    formula: >-
      loan_term / 1 [year] if loan_year + loan_term / 1 [year] <= last(escalation_years)
      else refuse("the loan outlasts the project; shorten loan_term or lengthen project_life")
    label: {en: Number of instalments, it: Numero di rate}
  loan_payment:
    unit: EUR
    formula: instalment_of(1) if loan_share > 0 else 0
    label: {en: First yearly instalment, it: Prima rata annuale del prestito}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 43
  instalment_number:
    over: year
    formula: escalation_years - loan_year
    label: {en: Number of the year's instalment, it: Numero della rata dell'anno}
  loan_interest:
    unit: EUR
    over: year
    formula: interest_of(instalment_number) if loan_share > 0 else 0
    label: {en: Interest, it: Quota interessi}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.2
  loan_instalment:
    unit: EUR
    over: year
    formula: instalment_of(instalment_number) if loan_share > 0 else 0
    label: {en: Instalment of the loan, it: Rata del mutuo}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.2
  early_loan_flow:
    unit: EUR
    over: payment_time
    formula: >-
      0 if loan_share == 0 or mod(payment_time, 1) != 0
      else loan_amount if payment_time == loan_year else -instalment_of(payment_time - loan_year)
    label:
      en: The loan, less the instalments due before any revenue
      it: Il prestito, meno le rate non coperte da entrate
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 58 to 63
  discounted_investment:
    unit: EUR
    aliases: [IA]
    formula: >-
      discounted_construction_cost - discounted_grant
      - sum(early_loan_flow * worth_at(payment_time, real_discount_rate))
    label: {en: "The owner's investment, discounted", it: Investimento attualizzato}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 64
