vendor: Trango
description: Apex
enterprises: [5454]
objects:
  # No MIB was at hand. Recorded radios give whole dBm here.
  rfRssi: 1.3.6.1.4.1.5454.1.80.3.14.2
readings:
  - { kind: radio, values: { signal: "except(rfRssi, 0)" } }
