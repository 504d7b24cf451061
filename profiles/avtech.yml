vendor: AVTECH
description: Room Alert MAX and TemPageR 4E
enterprises: [20916]
objects:
  TEMPAGER-MIB:
    tempreading1c: 1.3.6.1.4.1.20916.1.1.1.1.1
    tempreading2c: 1.3.6.1.4.1.20916.1.1.1.1.2
    tempreading3c: 1.3.6.1.4.1.20916.1.1.1.1.3
    tempreading4c: 1.3.6.1.4.1.20916.1.1.1.1.4
  # In no MIB that was at hand; the names are ours
  channelName: 1.3.6.1.4.1.20916.1.14.3.1.1.3
  channelValue: 1.3.6.1.4.1.20916.1.14.3.1.1.4
  channelType: 1.3.6.1.4.1.20916.1.14.3.1.1.5
cached: [channelType]
let:
  label: match(indexText(1), '_(?:\w\w:){4}(\w\w:\w\w)') + ' ' + channelName
device:
  model: match(sysDescr, '(?:Room ?Alert|TemPageR) \w+')
  version: match(sysDescr, ' v(\d\S+)')
readings:
  - { kind: temperature, value: "except(tempreading1c, 0) / 100", name: Sensor 1 }
  - { kind: temperature, value: "except(tempreading2c, 0) / 100", name: Sensor 2 }
  - { kind: temperature, value: "except(tempreading3c, 0) / 100", name: Sensor 3 }
  - { kind: temperature, value: "except(tempreading4c, 0) / 100", name: Sensor 4 }
  # The index holds the addresses of the base station and of the sensor, whose label ends in the last two bytes.
  - &temperature
    kind: temperature
    value: channelValue / 100
    name: [label, "label + ' ' + match(indexText(1), '_(\\d+(?:_\\d+)+)$')"]
    when: channelType == 'Temperature'
  - { <<: *temperature, kind: humidity, value: channelValue / 10000, when: channelType == 'Humidity' }
