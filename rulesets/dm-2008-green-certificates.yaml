ruleset: dm-2008-green-certificates
title:
  en: Green certificates under Legge 244/2007 and DM 18/12/2008
  it: Certificati verdi secondo la Legge 244/2007 e il DM 18/12/2008
extends: certificates-as-given
source: Legge 244/2007, art. 2; DM 18/12/2008
status: secondary
include: [common/commissioning.yaml]

parameters:
  certificate_years:
    by: commissioning_date
    values:
      - from: 1999-04-01
        until: 2007-12-31
        value: 12
        source: Legge 244/2007, art. 2, for plants in service by 2007
      # Plants in service from 2013 come under DM 6/7/2012.
      - from: 2008-01-01
        until: 2012-12-31
        value: 15
        source: Legge 244/2007, art. 2, for plants in service after 2007
