ruleset: certificates-as-given
title:
  en: Green certificates, at the price and for the years that the case gives
  it: Certificati verdi, con prezzo e durata dati dal caso
slots: [incentive]
source: RSE, SMART Mini-Idro manual, section 4.5.3
status: primary

inputs:
  certificate_price:
    unit: EUR/MWh
    over: energy_source
    min: 0
    label: {en: Price of a green certificate, it: Prezzo del certificato verde}
  certificate_years:
    unit: year
    over: energy_source
    min: 0
    whole: true
    label: {en: Years of green certificates, it: Durata dei certificati verdi}
  certificate_multiplier:
    over: energy_source
    min: 0
    default: 1
    label: {en: Certificates for each MWh, it: Coefficiente moltiplicativo}
  certificate_escalation:
    unit: "%"
    over: energy_source
    default: 0
    label: {en: Yearly rise of the certificate's price, it: Aumento annuo del prezzo del certificato}

nodes:
  yearly_certificate_price:
    unit: EUR/MWh
    over: [energy_source, year]
    formula: certificate_price * (1 + certificate_escalation) ^ escalation_years
    label: {en: Price of a certificate in each year, it: Prezzo del certificato in ogni anno}
  earns_certificates:
    type: boolean
    over: [energy_source, year]
    formula: operating_year <= certificate_years / 1 [year]
    label: {en: The year earns certificates, it: L'anno dà diritto ai certificati}
  incentive_revenue:
    unit: EUR
    over: year
    formula: >-
      sum(eligible_energy * certificate_multiplier * yearly_certificate_price
      if earns_certificates else 0, energy_source)
    label: {en: Revenue from green certificates, it: Ricavi da certificati verdi}
  withdrawn_energy:
    unit: MWh
    over: year
    # Certificates come on top of the sale.
    formula: 0 [MWh]
    label: {en: Energy not sold on the market, it: Energia non venduta sul mercato}
  green_certificate_revenue:
    unit: EUR
    aliases: [CV_revenue]
    formula: first(incentive_revenue)
    label: {en: Green certificates in the first year, it: Certificati verdi del primo anno}
