vendor: Allied Telesis
description: Switches, routers and access points
enterprises: [207]
objects:
  AT-SYSINFO-MIB:
    fanAndPsMainPSUStatus: 1.3.6.1.4.1.207.8.4.4.3.1.2
    fanAndPsMainFanStatus: 1.3.6.1.4.1.207.8.4.4.3.1.5
    fanAndPsTemperatureStatus: 1.3.6.1.4.1.207.8.4.4.3.1.7
    fanAndPsFanTrayStatus: 1.3.6.1.4.1.207.8.4.4.3.1.9
    fanAndPsPsuFan: 1.3.6.1.4.1.207.8.4.4.3.1.11.1.4
    fanAndPsPsuPower: 1.3.6.1.4.1.207.8.4.4.3.1.11.1.6
    cpuUtilisationAvgLastMinute: 1.3.6.1.4.1.207.8.4.4.3.3.3
    cpuUtilisationStackAvgLastMinute: 1.3.6.1.4.1.207.8.4.4.3.3.8.1.4
    generalTemperatureSupported: 1.3.6.1.4.1.207.8.4.4.3.4.1.1
    generalTemperatureActualTemp: 1.3.6.1.4.1.207.8.4.4.3.4.1.2
    generalTemperatureThreshold: 1.3.6.1.4.1.207.8.4.4.3.4.1.4
    freeMemory: 1.3.6.1.4.1.207.8.4.4.3.7.1
  AT-ENVMONv2-MIB:
    atEnvMonv2FanDescription: 1.3.6.1.4.1.207.8.4.4.3.12.1.1.4
    atEnvMonv2FanCurrentSpeed: 1.3.6.1.4.1.207.8.4.4.3.12.1.1.5
    atEnvMonv2FanStatus: 1.3.6.1.4.1.207.8.4.4.3.12.1.1.7
    atEnvMonv2VoltageDescription: 1.3.6.1.4.1.207.8.4.4.3.12.2.1.4
    atEnvMonv2VoltageCurrent: 1.3.6.1.4.1.207.8.4.4.3.12.2.1.5
    atEnvMonv2VoltageStatus: 1.3.6.1.4.1.207.8.4.4.3.12.2.1.8
    atEnvMonv2TemperatureDescription: 1.3.6.1.4.1.207.8.4.4.3.12.3.1.4
    atEnvMonv2TemperatureCurrent: 1.3.6.1.4.1.207.8.4.4.3.12.3.1.5
    atEnvMonv2TemperatureUpperThreshold: 1.3.6.1.4.1.207.8.4.4.3.12.3.1.6
    atEnvMonv2TemperatureStatus: 1.3.6.1.4.1.207.8.4.4.3.12.3.1.7
    atEnvMonv2PsbSensorType: 1.3.6.1.4.1.207.8.4.4.3.12.4.2.1.4
    atEnvMonv2PsbSensorDescription: 1.3.6.1.4.1.207.8.4.4.3.12.4.2.1.5
    atEnvMonv2PsbSensorStatus: 1.3.6.1.4.1.207.8.4.4.3.12.4.2.1.6
    atEnvMonv2ExternalPSUDescription: 1.3.6.1.4.1.207.8.4.4.3.12.9.1.4
    atEnvMonv2ExternalPSUState: 1.3.6.1.4.1.207.8.4.4.3.12.9.1.5
  AT-RESOURCE-MIB:
    rscBoardType: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.3
    rscBoardName: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.4
    rscBoardSerialNumber: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.8
  AT-PLUGGABLE-DIAGNOSTICS-MIB:
    atPluggableDiagTempStatusReading: 1.3.6.1.4.1.207.8.4.4.3.28.1.1.1.3
    atPluggableDiagVccStatusReading: 1.3.6.1.4.1.207.8.4.4.3.28.1.2.1.3
    atPluggableDiagTxBiasStatusReading: 1.3.6.1.4.1.207.8.4.4.3.28.1.3.1.3
    atPluggableDiagTxPowerStatusReading: 1.3.6.1.4.1.207.8.4.4.3.28.1.4.1.3
    atPluggableDiagRxPowerStatusReading: 1.3.6.1.4.1.207.8.4.4.3.28.1.5.1.3
  AT-INTERFACES-MIB:
    arBoardSerialNumber: 1.3.6.1.4.1.207.8.4.4.5.2.1.5
cached: [atEnvMonv2PsbSensorType]
let:
  board: "'Unit ' + arc(1) + ' board ' + arc(2) + ' '"
  port: ifName[arc(1)] ?? ifDescr[arc(1)]
device:
  model:
    - first(rscBoardName, rscBoardType == 'Base')
    - match(sysDescr, '(CentreCOM [\w/-]+|AT-[\w/-]+)')
  version: match(sysDescr, '(?:AW\+ v|Version |version )(\d\S+)')
  serial:
    - first(rscBoardSerialNumber, rscBoardType == 'Base')
    - first(rscBoardSerialNumber)
    - first(arBoardSerialNumber)
readings:
  - { kind: cpu, value: cpuUtilisationStackAvgLastMinute / 100, name: "'Unit ' + index" }
  - { kind: cpu, value: cpuUtilisationAvgLastMinute / 100, fallback: true }
  - &fan { kind: fan_speed, value: atEnvMonv2FanCurrentSpeed, name: board + atEnvMonv2FanDescription }
  - { <<: *fan, kind: fan_status, value: atEnvMonv2FanStatus, ok: [good(2)], failed: [failed(1)] }
  # The MIB says tenths of a degree, but devices give whole ones.
  - kind: temperature
    value: atEnvMonv2TemperatureCurrent
    name: board + atEnvMonv2TemperatureDescription
    limits:
      high_degraded: except(atEnvMonv2TemperatureUpperThreshold, 0)
  - &state
    kind: temperature_status
    value: atEnvMonv2TemperatureStatus
    name: board + atEnvMonv2TemperatureDescription
    ok: [inRange(2)]
    failed: [outOfRange(1)]
  - <<: *state
    kind: voltage_status
    value: atEnvMonv2VoltageStatus
    name: board + atEnvMonv2VoltageDescription
  - { kind: voltage, value: atEnvMonv2VoltageCurrent / 1000, name: board + atEnvMonv2VoltageDescription }
  - kind: power_supply_status
    value: atEnvMonv2PsbSensorStatus
    name: "'Unit ' + arc(1) + ' bay ' + arc(2) + ' ' + atEnvMonv2PsbSensorDescription"
    when: atEnvMonv2PsbSensorType != 0
    ok: [good(2)]
    failed: [failed(1), notPowered(3)]
  - {
      kind: power_supply_status,
      value: atEnvMonv2ExternalPSUState,
      name: board + atEnvMonv2ExternalPSUDescription,
      ok: [good(2)],
      failed: [failed(1)],
    }
  # AlliedWare, before AlliedWare Plus.
  - { kind: memory, value: 1 - freeMemory / 100, unless: count(hrStorageSize) > 0 }
  - kind: temperature
    value: generalTemperatureActualTemp
    when: generalTemperatureSupported == 1
    name: Board
    limits: { high_degraded: generalTemperatureThreshold }
    fallback: true
  - {
      kind: temperature_status,
      value: fanAndPsTemperatureStatus,
      name: System,
      ok: [ok(1)],
      failed: [notOk(2)],
      fallback: true,
    }
  - kind: power_supply_status
    value: fanAndPsPsuPower
    name: "'PSU ' + index"
    ok: [good(0)]
    failed: [bad(1)]
    absent: [notPresent(2)]
    left_out: [notSupported(3)]
    fallback: true
  # It is off while the redundant supply feeds the device.
  - kind: power_supply_status
    value: fanAndPsMainPSUStatus
    name: Main supply
    ok: [on(1)]
    failed: [off(2), faulty(3)]
    fallback: true
  - kind: fan_status
    value: fanAndPsPsuFan
    name: "'PSU ' + index + ' fan'"
    ok: [ok(0)]
    failed: [fail(1)]
    absent: [notPresent(2)]
    left_out: [notSupported(3)]
    fallback: true
    partial: true
  - &older
    kind: fan_status
    value: fanAndPsMainFanStatus
    name: Main fan
    ok: [ok(1)]
    degraded: [warning(3)]
    failed: [notOk(2)]
    left_out: [notSupported(0)]
    fallback: true
    partial: true
  - { <<: *older, value: fanAndPsFanTrayStatus, name: Fan tray, degraded: [] }
  - &temperature
    kind: temperature
    value: atPluggableDiagTempStatusReading / 1000
    name: port + ' channel ' + arc(2)
    interface: port
    when: atPluggableDiagVccStatusReading > 0
  - { <<: *temperature, kind: voltage, value: atPluggableDiagVccStatusReading / 10000 }
  - { <<: *temperature, kind: current, value: atPluggableDiagTxBiasStatusReading / 1e6 }
  - <<: *temperature
    kind: optical_transmit
    value: fromMilliwatts(atPluggableDiagTxPowerStatusReading / 10000)
  - <<: *temperature
    kind: optical_receive
    value: fromMilliwatts(atPluggableDiagRxPowerStatusReading / 10000)
