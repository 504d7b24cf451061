vendor: APC
description: NetBotz 750 and 755
enterprises: [52674]
objects:
  # In no MIB that was at hand; the names are ours
  netBotzModel: 1.3.6.1.4.1.318.1.4.2.2.1.2
  netBotzSerialNumber: 1.3.6.1.4.1.318.1.4.2.2.1.3
  NetBotz50-MIB:
    tempSensorLabel: 1.3.6.1.4.1.52674.500.4.1.1.1.4
    tempSensorValueStr: 1.3.6.1.4.1.52674.500.4.1.1.1.7
    humiSensorLabel: 1.3.6.1.4.1.52674.500.4.1.2.1.4
    humiSensorValueStr: 1.3.6.1.4.1.52674.500.4.1.2.1.7
device:
  model: [first(netBotzModel), "match(sysDescr, 'NetBotz \\d+')"]
  version: match(sysDescr, 'NetBotz \d+ (\S+)')
  serial: first(netBotzSerialNumber)
readings:
  # The text is empty for a sensor that is unplugged.
  - { kind: temperature, value: tempSensorValueStr, name: tempSensorLabel }
  - { kind: humidity, value: humiSensorValueStr / 100, name: humiSensorLabel }
