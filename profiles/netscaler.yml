vendor: Citrix
description: NetScaler
enterprises: [5951]
objects:
  NS-ROOT-MIB:
    sysBuildVersion: 1.3.6.1.4.1.5951.4.1.1.1
    sysHardwareVersionDesc: 1.3.6.1.4.1.5951.4.1.1.11
    sysHardwareSerialNumber: 1.3.6.1.4.1.5951.4.1.1.14
    resCpuUsage: 1.3.6.1.4.1.5951.4.1.1.41.1
    resMemUsage: 1.3.6.1.4.1.5951.4.1.1.41.2
    memSizeMB: 1.3.6.1.4.1.5951.4.1.1.41.4
    nsCPUname: 1.3.6.1.4.1.5951.4.1.1.41.6.1.1
    nsCPUusage: 1.3.6.1.4.1.5951.4.1.1.41.6.1.2
    sysHealthCounterValue: 1.3.6.1.4.1.5951.4.1.1.41.7.1.2
    sysHealthDiskName: 1.3.6.1.4.1.5951.4.1.1.41.8.1.1
    sysHealthDiskSize: 1.3.6.1.4.1.5951.4.1.1.41.8.1.2
    sysHealthDiskUsed: 1.3.6.1.4.1.5951.4.1.1.41.8.1.4
    tcpCurClientConn: 1.3.6.1.4.1.5951.4.1.1.46.2
let:
  counter: indexText(1)
device:
  model: sysHardwareVersionDesc
  version: "match(sysBuildVersion ?? sysDescr, '(NS[\\d.]+: Build [\\w.]+)')"
  serial: sysHardwareSerialNumber
readings:
  - { kind: cpu, value: nsCPUusage / 100, name: nsCPUname }
  - { kind: cpu, value: resCpuUsage / 100, fallback: true }
  - { kind: memory, value: resMemUsage / 100, total: memSizeMB * 2 ** 20 }
  - kind: filesystem
    used: sysHealthDiskUsed * 2 ** 20
    total: sysHealthDiskSize * 2 ** 20
    name: sysHealthDiskName
  - { kind: sessions, value: tcpCurClientConn, name: Client connections }
  # Every model lists every counter, with 0 for the sensors that it lacks.
  - &sensor
    kind: temperature
    value: except(sysHealthCounterValue, 0)
    when: matches(counter, 'Temperature')
    name: counter
  - { <<: *sensor, kind: fan_speed, when: "matches(counter, 'Fan')" }
  - <<: *sensor
    kind: voltage
    value: except(sysHealthCounterValue, 0) / 1000
    when: matches(counter, 'Voltage|Vtt')
