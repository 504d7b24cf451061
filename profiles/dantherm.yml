vendor: Dantherm
description: Free cooling controllers
enterprises: [46651]
objects:
  DANTHERM-COOLING-MIB:
    onBoardTempr: 1.3.6.1.4.1.46651.1.1.1
    roomTempr: 1.3.6.1.4.1.46651.1.1.2
    shelterTempr: 1.3.6.1.4.1.46651.1.1.6
    fan1RPM: 1.3.6.1.4.1.46651.1.1.8
    fan2RPM: 1.3.6.1.4.1.46651.1.1.9
    voltage: 1.3.6.1.4.1.46651.1.1.33
    ccSN: 1.3.6.1.4.1.46651.1.1.46
    fwVersion: 1.3.6.1.4.1.46651.1.1.51
device:
  version: fwVersion
  serial: ccSN
readings:
  - { kind: temperature, value: onBoardTempr, name: Controller }
  - { kind: temperature, value: roomTempr, name: Room }
  - { kind: temperature, value: shelterTempr, name: Shelter }
  - { kind: fan_speed, value: fan1RPM, name: Fan 1 }
  - { kind: fan_speed, value: fan2RPM, name: Fan 2 }
  - { kind: voltage, value: voltage, name: Supply }
