vendor: Advantech
description: ICR routers
enterprises: [30140]
objects:
  CONEL-MOBILE-MIB:
    mobileSignalStrength: 1.3.6.1.4.1.30140.4.5
    mobileRSSI: 1.3.6.1.4.1.30140.4.30
    mobileRSRP: 1.3.6.1.4.1.30140.4.32
    mobileSINR: 1.3.6.1.4.1.30140.4.41
readings:
  - kind: radio
    name: Modem
    values:
      signal: except(mobileRSSI ?? mobileSignalStrength, 0)
      rsrp: except(mobileRSRP, 0)
      snr: "mobileRSRP == 0 ? '' : mobileSINR"
