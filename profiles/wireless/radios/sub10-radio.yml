vendor: Sub10
description: Liberator
mib_only: true
enterprises: [39003]
objects:
  SUB10SYSTEMS-MIB:
    sub10RadioLclRxPower: 1.3.6.1.4.1.39003.5.1.1.3
    sub10RadioRmtRxPower: 1.3.6.1.4.1.39003.5.1.2.3
readings:
  - { kind: radio, values: { signal: "except(number(sub10RadioLclRxPower), 0)" } }
  - { kind: radio, name: Far end, values: { signal: "except(number(sub10RadioRmtRxPower), 0)" } }
