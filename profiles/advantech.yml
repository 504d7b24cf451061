vendor: Advantech
description: EKI switches
enterprises: [10297]
objects:
  ADVANTECH-COMMON-MIB:
    sysModuleID: 1.3.6.1.4.1.10297.100.1.1
    sysImageVersion: 1.3.6.1.4.1.10297.100.1.4
  ADVANTECH-EKI-PRONEER-MIB:
    sfpDMIPortIndex: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.1
    sfpDMITemperature: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.2
    sfpDMIVoltage: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.3
    sfpDMITxBias: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.4
    sfpDMITxPower: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.5
    sfpDMIRxPower: 1.3.6.1.4.1.10297.202.7000.2.5.2.1.6
    poeActualPowerConsumption: 1.3.6.1.4.1.10297.202.7000.7.3.1.3
    poePortCurrent: 1.3.6.1.4.1.10297.202.7000.7.3.3.1.2
    poePortVoltage: 1.3.6.1.4.1.10297.202.7000.7.3.3.1.3
    poePortPower: 1.3.6.1.4.1.10297.202.7000.7.3.3.1.4
    poePortTemp: 1.3.6.1.4.1.10297.202.7000.7.3.3.1.5
let:
  poe: "'Port ' + index + ' PoE'"
device:
  model: sysModuleID
  version: sysImageVersion
readings:
  - { kind: temperature, value: sfpDMITemperature, name: sfpDMIPortIndex }
  - { kind: voltage, value: sfpDMIVoltage, name: sfpDMIPortIndex }
  - { kind: current, value: sfpDMITxBias / 1000, name: sfpDMIPortIndex }
  - { kind: optical_receive, value: sfpDMIRxPower, name: sfpDMIPortIndex }
  - { kind: optical_transmit, value: sfpDMITxPower, name: sfpDMIPortIndex }
  - { kind: power, value: poeActualPowerConsumption, name: PoE }
  - &port { kind: power, value: poePortPower, when: poePortVoltage > 0, name: poe }
  - { <<: *port, kind: voltage, value: poePortVoltage }
  - { <<: *port, kind: current, value: poePortCurrent / 1000 }
  - { <<: *port, kind: temperature, value: poePortTemp }
