vendor: Mimosa
description: Backhaul and client radios
mib_only: true
enterprises: [43356]
objects:
  MIMOSA-NETWORKS-BFIVE-MIB:
    mimosaRxPower: 1.3.6.1.4.1.43356.2.1.2.6.1.1.3
    mimosaRxNoise: 1.3.6.1.4.1.43356.2.1.2.6.1.1.4
    mimosaSNR: 1.3.6.1.4.1.43356.2.1.2.6.1.1.5
readings:
  # A chain that is not in use gives -100.
  - kind: radio
    unless: oneOf(mimosaRxPower, -1000, -100, 0)
    name: "'Chain ' + index"
    values: { signal: mimosaRxPower / 10, noise: mimosaRxNoise / 10, snr: "except(mimosaSNR, -1000) / 10" }
