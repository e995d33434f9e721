# The regulator's factors from final to primary energy.
source: AEEG, Delibera EEN 9/10, as given in Metelli and Tolu, ENEA RT/2016/4, Fig. 28
status: secondary
include: [rules-date.yaml]

parameters:
  electricity_tep_factor:
    unit: tep/MWh
    aliases: [fc_EP]
    by: rules_date
    values:
      - {from: 2007-01-01, until: 2007-12-31, value: 0.207}
      - from: 2008-01-01
        until: 2008-07-31
        value: 0.207
        source: The factor of 2007, carried forward; the one set for these months was not found
        status: unverified
      - from: 2008-08-01
        value: 0.187
        source: AEEG, Delibera EEN 3/08, as given in Metelli and Tolu, ENEA RT/2016/4, at eq. 117
    label: {en: Primary energy for electricity, it: Fattore di conversione dell'energia elettrica}
  heat_tep_factor:
    unit: tep/MWh
    aliases: [fc_TP]
    value: 0.086
    label: {en: Primary energy for heat, it: Fattore di conversione dell'energia termica}
