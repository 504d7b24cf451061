vendor: Moxa
description: MX-NOS switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.600\.') || has(usStatCPUUtilization)
objects:
  MOXA-SYSTEM-INFO-MIB:
    siStatProductInfoFirmwareVersion: 1.3.6.1.4.1.8691.602.1.1.2.2.1
    siStatProductInfoSerialNumber: 1.3.6.1.4.1.8691.602.1.1.2.2.3
    siStatProductInfoModelName: 1.3.6.1.4.1.8691.602.1.1.2.2.5
  MOXA-SYSTEM-UTILIZATION-MIB:
    usStatCPUUtilization: 1.3.6.1.4.1.8691.602.1.3.2.1
    usStatMemoryUtilization: 1.3.6.1.4.1.8691.602.1.3.2.3
    usStatPowerConsumption: 1.3.6.1.4.1.8691.602.1.3.2.4
  MOXA-FIBER-CHECK-MIB:
    fiberCheckStatTemperatureC: 1.3.6.1.4.1.8691.603.5.3.2.1.1.1.5
    fiberCheckStatVoltage: 1.3.6.1.4.1.8691.603.5.3.2.1.1.1.7
    fiberCheckStatTxPower: 1.3.6.1.4.1.8691.603.5.3.2.1.1.1.8
    fiberCheckStatRxPower: 1.3.6.1.4.1.8691.603.5.3.2.1.1.1.9
  MOXA-POE-BT-MIB:
    poeBtStatPowerOutput: 1.3.6.1.4.1.8691.608.2.2.1.6.1.2
    poeBtStatVoltage: 1.3.6.1.4.1.8691.608.2.2.1.6.1.5
    poeBtStatConsumption: 1.3.6.1.4.1.8691.608.2.2.1.6.1.6
device:
  model: siStatProductInfoModelName
  version: siStatProductInfoFirmwareVersion
  serial: siStatProductInfoSerialNumber
readings:
  - { kind: cpu, value: usStatCPUUtilization / 100 }
  - { kind: memory, value: usStatMemoryUtilization / 100 }
  - { kind: power, value: usStatPowerConsumption, name: System }
  - &voltage
    kind: voltage
    value: poeBtStatVoltage
    name: "'Port ' + index + ' PoE'"
    when: poeBtStatPowerOutput == 1
  - { <<: *voltage, kind: power, value: poeBtStatConsumption }
  - &temperature
    kind: temperature
    value: fiberCheckStatTemperatureC
    name: "'Port ' + index"
    interface: portName
  - { <<: *temperature, kind: voltage, value: fiberCheckStatVoltage }
  - { <<: *temperature, kind: optical_transmit, value: fiberCheckStatTxPower }
  - { <<: *temperature, kind: optical_receive, value: fiberCheckStatRxPower }
