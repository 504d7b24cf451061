vendor: ProTelevision
description: DVB-T modulators
enterprises: [18086]
objects:
  PT3080-MIB:
    pt3080SystemInstrumentKU: 1.3.6.1.4.1.18086.3080.1.1
    pt3080SystemInstrumentType: 1.3.6.1.4.1.18086.3080.1.2
    pt3080SystemInstrumentSWRev: 1.3.6.1.4.1.18086.3080.1.3
device:
  model: pt3080SystemInstrumentType
  version: pt3080SystemInstrumentSWRev
  serial: pt3080SystemInstrumentKU
