# Which types of turbine are built for the site's design_flow and net_head.
section: {en: Turbine, it: Turbina}
source: Garegnani et al., Applied Energy (2018), the ranges by which r.green.hydro selects

slots:
  turbines:
    default: r-green-turbines
    label: {en: Table of turbines, it: Tabella delle turbine}
    description: A rule set defines the axis turbine_type, and each of these figures along it.
    provides:
      type_lowest_flow: {unit: m^3/s, over: turbine_type}
      type_highest_flow: {unit: m^3/s, over: turbine_type}
      type_lowest_head: {unit: m, over: turbine_type}
      type_highest_head: {unit: m, over: turbine_type}
      type_efficiency: {unit: "%", over: turbine_type}

nodes:
  suits_site:
    type: boolean
    over: turbine_type
    formula: >-
      type_lowest_flow <= design_flow <= type_highest_flow
      and type_lowest_head <= net_head <= type_highest_head
    label: {en: The type suits the site, it: Il tipo è adatto al sito}
