vendor: Arris
description: DSR satellite receivers
enterprises: [1166]
when: matches(sysObjectID, '\.1166\.1\.621(\.|$)')
objects:
  DSR4410MD-MIB:
    signalPower: 1.3.6.1.4.1.1166.1.621.11.9
    snr: 1.3.6.1.4.1.1166.1.621.16.6.8
readings:
  - { kind: radio, name: Tuner, values: { signal: "except(signalPower, 0) / 10", snr: snr / 10 } }
