vendor: 4RF
description: Aprisa XE
enterprises: [14817]
objects:
  APRISAXE-MIB-4RF:
    aprisaXEModemSNR: 1.3.6.1.4.1.14817.7.3.1.2.6.3
    aprisaXEReceiverRSSI: 1.3.6.1.4.1.14817.7.3.1.2.51.6
readings:
  - { kind: radio, values: { signal: "except(aprisaXEReceiverRSSI, 0) / 10", snr: aprisaXEModemSNR / 100 } }
