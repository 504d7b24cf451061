vendor: Opengear
description: Console servers
enterprises: [25049]
objects:
  OG-STATUSv2-MIB:
    ogCellModemEnabled: 1.3.6.1.4.1.25049.17.17.1.4
    ogCellModem3gRssi: 1.3.6.1.4.1.25049.17.17.1.11
    ogCellModem4gRssi: 1.3.6.1.4.1.25049.17.17.1.12
  OG-OMTELEM-MIB:
    ogOmCellUimRssi: 1.3.6.1.4.1.25049.10.19.6.1.1.10
let:
  # A network that is not heard gives -125.
  level(x): except(x, 0, -125)
readings:
  - kind: radio
    unless: ogCellModemEnabled == 2
    name: "'Modem ' + index"
    values: { signal: level(ogCellModem4gRssi) ?? level(ogCellModem3gRssi) }
  - { kind: radio, name: "'SIM ' + index", values: { signal: level(ogOmCellUimRssi) } }
