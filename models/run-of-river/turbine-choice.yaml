# Whether the turbine chosen is of a type that suits the site.
section: {en: Turbine, it: Turbina}
source: Garegnani et al., Applied Energy (2018), the ranges by which r.green.hydro selects
include: [../common/turbine-types.yaml]

nodes:
  is_chosen_type:
    type: boolean
    over: turbine_type
    # A propeller takes Kaplan's range. None is published for Turgo.
    formula: >-
      turbine_type in ("pelton", "mini_pelton", "micro_pelton")
      if turbine in ("pelton", "pelton_formula")
      else turbine_type in ("francis", "mini_francis") if turbine == "francis"
      else turbine_type in ("kaplan", "mini_kaplan") if turbine in ("kaplan", "propeller")
      else turbine_type == "cross_flow" and turbine == "cross_flow"
    label: {en: The chosen turbine is of this type, it: La turbina scelta è di questo tipo}

checks:
  - when: any(is_chosen_type) and net_head > 0
    require: any(is_chosen_type and suits_site)
    level: warning
    message:
      en: This turbine is not usually built for such a flow and head; suits_site lists those that are.
      it: Questa turbina non è usuale per tali portata e salto; suits_site elenca quelle adatte.
