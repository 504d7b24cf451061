vendor: UHP Networks
description: Satellite routers
enterprises: [8000]
objects:
  UHP-MIB:
    lbandSNR1: 1.3.6.1.4.1.8000.22.2.1
    lbandSNR2: 1.3.6.1.4.1.8000.22.3.1
readings:
  - { kind: radio, name: Demodulator 1, values: { snr: "except(lbandSNR1, 0) / 10" } }
  - { kind: radio, name: Demodulator 2, values: { snr: "except(lbandSNR2, 0) / 10" } }
