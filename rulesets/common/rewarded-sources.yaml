# Every scheme for renewable electricity needs a source to reward.
source: Convention of calcgraph
status: primary

checks:
  - require: count(energy_source, energy_source) > 0
    level: warning
    message:
      en: >-
        The incentive pays nothing, since the case names no renewable source. Give renewable_share
        or renewable_electricity by source.
      it: >-
        L'incentivo è nullo, perché il caso non indica fonti rinnovabili. Dare renewable_share o
        renewable_electricity per fonte.
