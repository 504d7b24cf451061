vendor: Baicells
description: Outdoor LTE units
enterprises: [53058]
objects:
  BAICELLS-MIB:
    antRSRP0: 1.3.6.1.4.1.53058.2.2.7
    antSINR: 1.3.6.1.4.1.53058.2.2.10
readings:
  - { kind: radio, name: Modem, values: { rsrp: "except(number(antRSRP0), 0)", snr: antSINR } }
