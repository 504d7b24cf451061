vendor: Ericsson
description: IPOS routers
enterprises: [193]
when: matches(sysDescr, 'IPOS') || has(eriRouterCpuMeterFiveMinuteAvg)
objects:
  ERICSSON-ROUTER-ENVMON-MIB:
    eriRouterFanDescr: 1.3.6.1.4.1.193.218.2.4.1.1.1.2
    eriRouterFanStatus: 1.3.6.1.4.1.193.218.2.4.1.1.1.4
    eriRouterPowerDescr: 1.3.6.1.4.1.193.218.2.4.1.2.1.2
    eriRouterPowerStatus: 1.3.6.1.4.1.193.218.2.4.1.2.1.4
    eriRouterFanUnitDescr: 1.3.6.1.4.1.193.218.2.4.1.5.1.2
    eriRouterFanSpeedCurrent: 1.3.6.1.4.1.193.218.2.4.1.5.1.3
    eriRouterEntityTempDescr: 1.3.6.1.4.1.193.218.2.4.1.6.1.2
    eriRouterEntityTempCurrent: 1.3.6.1.4.1.193.218.2.4.1.6.1.3
  ERICSSON-ROUTER-CPU-METER-MIB:
    eriRouterCpuMeterFiveMinuteAvg: 1.3.6.1.4.1.193.218.2.6.1.3
    eriRouterCpuMeterFiveMinutePeak: 1.3.6.1.4.1.193.218.2.6.1.6
  ERICSSON-ROUTER-SYS-RESOURCES-MIB:
    eriRouterSRStorageDescr: 1.3.6.1.4.1.193.218.2.24.1.2.1.1.2
    eriRouterSRStorageSize: 1.3.6.1.4.1.193.218.2.24.1.2.1.1.5
    eriRouterSRStorageUtilization: 1.3.6.1.4.1.193.218.2.24.1.2.1.1.6
    eriRouterSRStorageStatus: 1.3.6.1.4.1.193.218.2.24.1.2.1.1.9
  ERICSSON-ROUTER-OPTICAL-TRANSCEIVER-MIB:
    eriRouterOpticalTransceiverCardSlot: 1.3.6.1.4.1.193.218.2.50.1.1.1.1
    eriRouterOpticalTransceiverPort: 1.3.6.1.4.1.193.218.2.50.1.1.1.2
    eriRouterOpticalTransceiverCurrentValue: 1.3.6.1.4.1.193.218.2.50.1.2.1.3
    eriRouterOpticalTransceiverMaxAlarmValue: 1.3.6.1.4.1.193.218.2.50.1.2.1.4
    eriRouterOpticalTransceiverMaxWarningValue: 1.3.6.1.4.1.193.218.2.50.1.2.1.5
    eriRouterOpticalTransceiverMinAlarmValue: 1.3.6.1.4.1.193.218.2.50.1.2.1.6
    eriRouterOpticalTransceiverMinWarningValue: 1.3.6.1.4.1.193.218.2.50.1.2.1.7
let:
  port: "'Port ' + eriRouterOpticalTransceiverCardSlot[arc(1)] + '/' + eriRouterOpticalTransceiverPort[arc(1)]"
device:
  model: replace(entPhysicalDescr[1], ' chassis$', '')
  version: match(sysDescr, 'IPOS-\S+')
  serial:
    - entPhysicalSerialNum[chassis]
    - match(entPhysicalDescr[2], 'SN:(\w+)')
readings:
  - { kind: cpu, value: (eriRouterCpuMeterFiveMinuteAvg ?? eriRouterCpuMeterFiveMinutePeak) / 100 }
  - kind: filesystem
    value: eriRouterSRStorageUtilization / 100
    total: eriRouterSRStorageSize * 1024
    name: eriRouterSRStorageDescr
  - kind: physical_disk_status
    value: eriRouterSRStorageStatus
    name: eriRouterSRStorageDescr
    ok: [operational(1)]
    degraded: [degrading(2)]
    failed: [failed(3)]
  - kind: fan_status
    value: eriRouterFanStatus
    name: eriRouterFanDescr
    ok: [normal(1)]
    failed: [failed(2)]
    absent: [absent(3)]
    left_out: [unknown(4)]
  - kind: power_supply_status
    value: eriRouterPowerStatus
    name: eriRouterPowerDescr
    ok: [normal(1)]
    failed: [failed(2)]
    absent: [absent(3)]
    left_out: [unknown(4)]
  - { kind: fan_speed, value: eriRouterFanSpeedCurrent, name: eriRouterFanUnitDescr }
  - { kind: temperature, value: eriRouterEntityTempCurrent, name: eriRouterEntityTempDescr }
  # The last arc of the index is the kind of value.
  - &optic
    kind: temperature
    value: eriRouterOpticalTransceiverCurrentValue / 1000
    when: arc(2) == 3
    name: port
    limits:
      low_critical: eriRouterOpticalTransceiverMinAlarmValue / 1000
      low_degraded: eriRouterOpticalTransceiverMinWarningValue / 1000
      high_degraded: eriRouterOpticalTransceiverMaxWarningValue / 1000
      high_critical: eriRouterOpticalTransceiverMaxAlarmValue / 1000
  - { <<: *optic, kind: optical_transmit, when: arc(2) == 1 }
  - { <<: *optic, kind: optical_receive, when: arc(2) == 2 }
  - { kind: voltage, value: eriRouterOpticalTransceiverCurrentValue / 1000, when: arc(2) == 6, name: port }
  - { kind: current, value: eriRouterOpticalTransceiverCurrentValue / 1000000, when: arc(2) == 4, name: port }
