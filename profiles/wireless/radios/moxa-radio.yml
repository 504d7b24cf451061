vendor: Moxa
description: AWK as a client or bridge
mib_only: true
enterprises: [8691]
objects:
  MOXA-AWK4131A-MIB:
    wlanSNR: 1.3.6.1.4.1.8691.15.34.1.11.17.1.11
    wlanNoiseLevel: 1.3.6.1.4.1.8691.15.34.1.11.17.1.12
readings:
  - { kind: radio, values: { noise: "except(number(wlanNoiseLevel), 0)", snr: "except(number(wlanSNR), 0)" } }
