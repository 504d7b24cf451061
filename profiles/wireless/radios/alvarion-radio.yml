vendor: Alvarion
description: BreezeACCESS subscriber units and bridges
mib_only: true
enterprises: [12394]
objects:
  ALVARION-DOT11-WLAN-MIB:
    brzaccVLAverageReceiveSNR: 1.3.6.1.4.1.12394.1.1.11.1
readings:
  - { kind: radio, values: { snr: "except(brzaccVLAverageReceiveSNR, 0)" } }
