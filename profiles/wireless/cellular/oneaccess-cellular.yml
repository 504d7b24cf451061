vendor: OneAccess
description: Routers
enterprises: [13191]
objects:
  ONEACCESS-CELLULAR-MIB:
    oacCellSignalStrength: 1.3.6.1.4.1.13191.10.3.9.2.1.41
    oacCellRSRP: 1.3.6.1.4.1.13191.10.3.9.2.1.44
    oacCellSNR: 1.3.6.1.4.1.13191.10.3.9.2.1.45
readings:
  - kind: radio
    unless: oacCellSignalStrength == 0
    name: "'Modem ' + index"
    values: { signal: oacCellSignalStrength, rsrp: "except(oacCellRSRP, 0)", snr: oacCellSNR }
