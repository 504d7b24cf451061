vendor: First Network Group
description: DHCPatriot
enterprises: [8072]
when: matches(sysDescr, '-FNGi-')
objects:
  # In no MIB that was at hand; the names are ours
  patriotCpuTemperature: 1.3.6.1.4.1.2021.50.3.101
  patriotVersion: 1.3.6.1.4.1.2021.51.11.4.1.2
  patriotModel: 1.3.6.1.4.1.2021.52.7.4.1.2
  patriotSerial: 1.3.6.1.4.1.2021.52.8.4.1.2
device:
  model: first(patriotModel)
  version: first(patriotVersion)
  serial: first(patriotSerial)
readings:
  - { kind: temperature, value: patriotCpuTemperature, name: CPU }
