vendor: Fibrolan
description: Falcon switches and MetroStar chassis
enterprises: [4467]
objects:
  FIBROLAN-MIB-METRO-STAR-MV:
    flMsChassisPsuMvStatus: 1.3.6.1.4.1.4467.100.500.10.10.1.2
    flMsChassisMvTemperature: 1.3.6.1.4.1.4467.100.500.20.1.4
  FIBROLAN-DEVICE-MIB:
    flDeviceCpuUtilization: 1.3.6.1.4.1.4467.1000.10.1.120.1.2
  FIBROLAN-SFP-MIB:
    flSfpRxPower: 1.3.6.1.4.1.4467.1000.50.1.2.1.1
    flSfpTxPower: 1.3.6.1.4.1.4467.1000.50.1.2.1.2
    flSfpTemperature: 1.3.6.1.4.1.4467.1000.50.1.2.1.3
    flSfpBiasCurrent: 1.3.6.1.4.1.4467.1000.50.1.2.1.4
    flSfpSupplyVoltage: 1.3.6.1.4.1.4467.1000.50.1.2.1.5
readings:
  - { kind: cpu, value: flDeviceCpuUtilization / 100 }
  - { kind: temperature, value: flMsChassisMvTemperature, name: "'Chassis ' + index" }
  - kind: power_supply_status
    value: flMsChassisPsuMvStatus
    name: "'PSU ' + arc(2)"
    ok: [ok(2)]
    failed: [fail(1)]
    absent: [notInstalled(3)]
  # A module with no diagnostics gives the largest value of each field.
  - &temperature
    kind: temperature
    value: flSfpTemperature
    name: portName ?? 'Port ' + index
    unless: oneOf(flSfpSupplyVoltage, 0, 6553)
  - { <<: *temperature, kind: voltage, value: flSfpSupplyVoltage / 1000 }
  - { <<: *temperature, kind: current, value: flSfpBiasCurrent / 1000 }
  - { <<: *temperature, kind: optical_transmit, value: fromMilliwatts(flSfpTxPower / 1000) }
  - { <<: *temperature, kind: optical_receive, value: fromMilliwatts(flSfpRxPower / 1000) }
