vendor: nVent
description: SpectraCool enclosure air conditioners
enterprises: [26609]
objects:
  COMM-BOARD-MIB:
    umValue: 1.3.6.1.4.1.26609.2.1.9.2
    p1iValue: 1.3.6.1.4.1.26609.2.4.1.2
    p2iValue: 1.3.6.1.4.1.26609.2.4.2.2
    unitSerialNum: 1.3.6.1.4.1.26609.2.21.5
    unitModelNum: 1.3.6.1.4.1.26609.2.21.6
cached: [umValue]
let:
  # Unit 1 is Fahrenheit.
  zero: "umValue == 1 ? 32 : 0"
  degree: "umValue == 1 ? 1.8 : 1"
device:
  vendor: "'nVent'"
  model: unitModelNum
  serial: unitSerialNum
readings:
  - kind: temperature
    value: (p1iValue / 10 - zero) / degree
    name: Probe 1
  - kind: temperature
    value: (p2iValue / 10 - zero) / degree
    name: Probe 2
