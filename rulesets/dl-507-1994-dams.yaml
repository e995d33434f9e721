ruleset: dl-507-1994-dams
title:
  en: Barrages that count as dams, and need the approval of the national dam service
  it: Sbarramenti che sono dighe, soggetti all'approvazione del Servizio nazionale dighe
slots: [dam_test]
source: >-
  Decree-law 507/1994 (Law 584/1994), art. 1(1), as quoted in the Castrola feasibility study,
  section 3.1
status: secondary

parameters:
  large_dam_height:
    unit: m
    value: 15
    label: {en: Height above which a barrage is a dam, it: Altezza oltre la quale è una diga}
  large_dam_storage:
    unit: m^3
    value: 1000000
    label: {en: Storage above which a barrage is a dam, it: Invaso oltre il quale è una diga}

nodes:
  is_large_dam:
    type: boolean
    # Either is enough, and each must be exceeded.
    formula: total_storage > large_dam_storage or dam_height > large_dam_height
    label: {en: The barrage is a dam in law, it: Lo sbarramento è una diga per la legge}

checks:
  - require: not is_large_dam
    level: warning
    message:
      en: The barrage is a dam in law, and its design needs the national dam service's approval.
      it: Lo sbarramento è una diga, e il progetto va approvato dal Servizio nazionale dighe.
