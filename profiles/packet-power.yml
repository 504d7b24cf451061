vendor: Packet Power
description: Wireless monitor gateways
enterprises: [33688]
objects:
  PACKETPOWER-EG4-MIB:
    reChannelName: 1.3.6.1.4.1.33688.4.1.1.8
    reValue: 1.3.6.1.4.1.33688.4.1.1.12
cached: [reChannelName]
let:
  # The first four arcs identify the monitor.
  channel: "'Monitor ' + arcs(1, 4) + ' ' + reChannelName"
device:
  model: match(sysDescr, '^Packet Power (\w+)')
readings:
  - kind: temperature
    value: reValue / 10
    name: channel
    unless: reValue < -2730
    when: matches(reChannelName, '^Temperature\d+$')
  - kind: humidity
    value: reValue / 100
    name: channel
    when: matches(reChannelName, '^Humidity\d*$')
    unless: reValue <= 0
  - { kind: voltage, value: reValue / 1000, name: channel, when: reChannelName == 'VDD' }
