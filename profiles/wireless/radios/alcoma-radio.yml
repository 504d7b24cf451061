vendor: Alcoma
description: MP links
mib_only: true
enterprises: [12140]
objects:
  ALCOMA-MIB:
    alMPRX_Level: 1.3.6.1.4.1.12140.2.3.4
    alMPSNR: 1.3.6.1.4.1.12140.2.4.2
readings:
  - { kind: radio, unless: alMPRX_Level == -128, values: { signal: "except(alMPRX_Level, 0)", snr: alMPSNR } }
