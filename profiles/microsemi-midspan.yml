vendor: Microsemi
description: PowerDsine PoE midspans
enterprises: [7428]
objects:
  MICROSEMI-PDSINE-MIB:
    portConsumptionPower: 1.3.6.1.4.1.7428.1.2.1.1.1.3
    mainVoltage: 1.3.6.1.4.1.7428.1.2.2.1.1.2
device:
  model: match(sysDescr, '^Midspan')
  version: match(sysDescr, 'App Ver=([\d.]+)')
  serial: match(sysDescr, 'S/N=(\w+)')
readings:
  - { kind: power, value: portConsumptionPower, name: "'Port ' + index" }
  - { kind: voltage, value: mainVoltage, name: "'Supply ' + index" }
