vendor: Morningstar
description: GenStar solar controllers
enterprises: [33333]
when: has(vbterm)
objects:
  GENSTAR:
    subModel: 1.3.6.1.4.1.33333.10.1
    serialNumber: 1.3.6.1.4.1.33333.10.2
    deviceVersion: 1.3.6.1.4.1.33333.10.3
    vbterm: 1.3.6.1.4.1.33333.10.30
    vload: 1.3.6.1.4.1.33333.10.31
    systemIcharge: 1.3.6.1.4.1.33333.10.34
    systemIload: 1.3.6.1.4.1.33333.10.35
    tempBatt: 1.3.6.1.4.1.33333.10.36
    tempHeatsink: 1.3.6.1.4.1.33333.10.38
    fault: 1.3.6.1.4.1.33333.10.49
device:
  model: subModel
  version: match(deviceVersion, 'sw v?(\S+)') ?? deviceVersion
  serial: serialNumber
readings:
  - { kind: voltage, value: vbterm, name: Battery }
  - { kind: voltage, value: vload, name: Load }
  - { kind: current, value: systemIcharge, name: Charge }
  - { kind: current, value: systemIload, name: Load }
  - { kind: temperature, value: tempBatt, name: Battery }
  - { kind: temperature, value: tempHeatsink, name: Heat sink }
  - { kind: enclosure_status, value: "matches(hex(fault), '[^0]') ? 'failed' : 'ok'", name: System }
