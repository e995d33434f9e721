# The power that the size limits of a scheme are tested on.
source: Convention of calcgraph; the nominal power stands for the one that the act names
status: primary

inputs:
  scheme_power:
    unit: kW
    min: 0
    default_formula: nominal_power
    label: {en: Power by which the scheme classes the plant, it: Potenza ai fini dell'incentivo}
    description:
      en: For hydro, give the mean yearly nominal power of the concession where it is known.
      it: Per l'idroelettrico, indicare la potenza nominale media annua di concessione, se nota.
