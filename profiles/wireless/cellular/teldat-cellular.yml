vendor: Teldat
description: Routers
enterprises: [2007]
objects:
  TELDAT-MON-INTERF-CELLULAR-MIB:
    teldatCellularStateMobileSignalQuality: 1.3.6.1.4.1.2007.4.1.2.2.2.18.3.2.1.10
    teldatCellularStateMobileRxRSRP: 1.3.6.1.4.1.2007.4.1.2.2.2.18.3.2.1.22
    teldatCellularStateMobileRxSINR: 1.3.6.1.4.1.2007.4.1.2.2.2.18.3.2.1.24
readings:
  # An interface with no network gives -113, the bottom of the scale.
  - kind: radio
    unless: oneOf(teldatCellularStateMobileSignalQuality, 0, -113)
    name: portName
    values:
      signal: teldatCellularStateMobileSignalQuality
      rsrp: except(teldatCellularStateMobileRxRSRP, 0)
      snr: "teldatCellularStateMobileRxRSRP == 0 ? '' : teldatCellularStateMobileRxSINR"
