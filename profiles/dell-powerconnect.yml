vendor: Dell
description: PowerConnect and N-series switches
enterprises: [674]
when: matches(sysObjectID, '\.674\.10895\.') || has(agentSwitchCpuProcessMemFree)
objects:
  Dell-Vendor-MIB:
    productIdentificationDisplayName: 1.3.6.1.4.1.674.10895.3000.1.2.100.1
    productIdentificationVersion: 1.3.6.1.4.1.674.10895.3000.1.2.100.4
    productIdentificationSerialNumber: 1.3.6.1.4.1.674.10895.3000.1.2.100.8.1.2
    productIdentificationServiceTag: 1.3.6.1.4.1.674.10895.3000.1.2.100.8.1.4
    envMonFanStatusDescr: 1.3.6.1.4.1.674.10895.3000.1.2.110.7.1.1.2
    envMonFanState: 1.3.6.1.4.1.674.10895.3000.1.2.110.7.1.1.3
    envMonSupplyStatusDescr: 1.3.6.1.4.1.674.10895.3000.1.2.110.7.2.1.2
    envMonSupplyState: 1.3.6.1.4.1.674.10895.3000.1.2.110.7.2.1.3
  # In no MIB that was at hand; the names are ours
  agentSwitchCpuProcessMemFree: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.1.1.4.1
  agentSwitchCpuProcessMemAvailable: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.1.1.4.2
  cpuProcessTotalUtilization: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.1.1.4.4
  agentSwitchCpuProcessTotalUtilization: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.1.1.4.9
  boxServicesTempSensorTemperature: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.43.1.8.1.5
  FASTPATH-BOXSERVICES-PRIVATE-MIB:
    boxServicesFanItemState: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.43.1.6.1.3
    boxServicesPowSupplyItemState: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.43.1.7.1.3
device:
  model:
    - match(sysDescr, '^((?:Dell|Power[Cc]onnect) [^,]+)')
    - productIdentificationDisplayName
    - match(entPhysicalDescr[chassis], '^PowerConnect.*')
    - match(sysDescr, '^(\S+) Ethernet Switch')
  version:
    - productIdentificationVersion
    - match(sysDescr, ', (\d[\w.]+),')
  serial:
    - first(productIdentificationSerialNumber)
    - first(productIdentificationServiceTag)
readings:
  - kind: cpu
    value: match(agentSwitchCpuProcessTotalUtilization ?? cpuProcessTotalUtilization, '5 Secs ?\( *([\d.]+)%') / 100
  - kind: memory
    total: agentSwitchCpuProcessMemAvailable * 1024
    free: agentSwitchCpuProcessMemFree * 1024
  - kind: temperature
    value: boxServicesTempSensorTemperature
    name: "'Unit ' + arc(1) + ' sensor ' + arc(-1)"
  - &state
    kind: fan_status
    value: envMonFanState
    name: envMonFanStatusDescr
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  - { <<: *state, kind: power_supply_status, value: envMonSupplyState, name: envMonSupplyStatusDescr }
  - &box
    kind: fan_status
    value: boxServicesFanItemState
    ok: [operational(2)]
    failed: [failed(3)]
    absent: [notpresent(1)]
    fallback: true
  - { <<: *box, kind: power_supply_status, value: boxServicesPowSupplyItemState }
