vendor: RACOM
description: RAy
enterprises: [33555]
objects:
  RAY-MIB:
    rss: 1.3.6.1.4.1.33555.1.3.2.1
    snr: 1.3.6.1.4.1.33555.1.3.2.2
  # RAY3-MIB has the same name.
  ray3Rss: 1.3.6.1.4.1.33555.4.3.2.1
readings:
  - { kind: radio, values: { signal: "except(rss ?? ray3Rss, 0) / 10", snr: snr / 10 } }
