vendor: Cradlepoint
description: Routers
mib_only: true
enterprises: [20992]
objects:
  WIPIPE-MIB:
    mdmPort: 1.3.6.1.4.1.20992.1.2.2.1.3
    mdmSignalStrength: 1.3.6.1.4.1.20992.1.2.2.1.4
    mdmSINR: 1.3.6.1.4.1.20992.1.2.2.1.13
    mdmRSRP: 1.3.6.1.4.1.20992.1.2.2.1.14
readings:
  - kind: radio
    unless: mdmSignalStrength == 0
    name: mdmPort
    values:
      { signal: mdmSignalStrength, rsrp: "except(mdmRSRP, 0)", snr: "(mdmRSRP == 0 ?? false) ? '' : mdmSINR" }
