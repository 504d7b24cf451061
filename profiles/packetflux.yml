vendor: PacketFlux
description: SiteMonitor
enterprises: [32050]
objects:
  # In no MIB that was at hand; the names are ours
  analogValue: 1.3.6.1.4.1.32050.2.1.27.5
  PACKETFLUX-SENSORS-MIB:
    voltageSensorDescription: 1.3.6.1.4.1.32050.3.2.1.1.3
    voltageSensorValue: 1.3.6.1.4.1.32050.3.2.1.1.4
    voltageSensorFunction: 1.3.6.1.4.1.32050.3.2.1.1.5
    temperatureSensorDescription: 1.3.6.1.4.1.32050.3.2.3.1.3
    temperatureSensorValue: 1.3.6.1.4.1.32050.3.2.3.1.4
    temperatureSensorFunction: 1.3.6.1.4.1.32050.3.2.3.1.5
device:
  model: match(sysDescr, 'SiteMonitor.*')
readings:
  - kind: voltage
    value: voltageSensorValue / 1000000
    name: voltageSensorDescription ?? voltageSensorFunction
  - kind: temperature
    value: temperatureSensorValue / 100
    name: temperatureSensorDescription ?? temperatureSensorFunction
  # The base unit of a SiteMonitor II has the first rows. The rest depend on the expansion units.
  - { kind: temperature, value: analogValue / 10, when: index == 0, name: Base unit }
  - { kind: voltage, value: analogValue / 10, when: "oneOf(index, 2, 3)", name: "'Power ' + (index - 1)" }
