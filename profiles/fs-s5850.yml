vendor: FS
description: S5800, S5850 and S8050 switches
enterprises: [52642, 27975]
when: matches(sysObjectID, '\.(52642\.1\.99|27975)\.')
roots:
  - 1.3.6.1.4.1.52642.1
  - 1.3.6.1.4.1.27975
objects:
  FS-SWITCH-V2-MIB:
    memTotalReal: 1.3.6.1.4.1.52642.1.1.1.5
    memTotalUsed: 1.3.6.1.4.1.52642.1.1.1.12
    ssCpuIdle: 1.3.6.1.4.1.52642.1.1.2.11
    version: 1.3.6.1.4.1.52642.1.1.3.5
    oneMinute: 1.3.6.1.4.1.52642.1.1.9.2
    devMFanStatus: 1.3.6.1.4.1.52642.1.37.1.1.1.1.4
    devMPowerWorkStatus: 1.3.6.1.4.1.52642.1.37.1.2.1.3
    devMSlotEnvironmentValue: 1.3.6.1.4.1.52642.1.37.1.3.1.4
    devMSlotEnvironmentCriticalLimit: 1.3.6.1.4.1.52642.1.37.1.3.1.5
    devMSlotEnvironmentUpperLimit: 1.3.6.1.4.1.52642.1.37.1.3.1.6
    devMSlotEnvironmentLowerLimit: 1.3.6.1.4.1.52642.1.37.1.3.1.7
    lswSlotSerialNo: 1.3.6.1.4.1.52642.1.37.1.5.1.10
    temperCurrent: 1.3.6.1.4.1.52642.1.37.1.10.2.1.5
    voltageCurrent: 1.3.6.1.4.1.52642.1.37.1.10.3.1.5
    biasCurrent: 1.3.6.1.4.1.52642.1.37.1.10.4.1.5
    transpowerHighAlarmThreshold: 1.3.6.1.4.1.52642.1.37.1.10.5.1.1
    transpowerLowAlarmThreshold: 1.3.6.1.4.1.52642.1.37.1.10.5.1.2
    transpowerHighWarnThreshold: 1.3.6.1.4.1.52642.1.37.1.10.5.1.3
    transpowerLowWarnThreshold: 1.3.6.1.4.1.52642.1.37.1.10.5.1.4
    transpowerCurrent: 1.3.6.1.4.1.52642.1.37.1.10.5.1.5
    receivepowerHighAlarmThreshold: 1.3.6.1.4.1.52642.1.37.1.10.6.1.1
    receivepowerLowAlarmThreshold: 1.3.6.1.4.1.52642.1.37.1.10.6.1.2
    receivepowerHighWarnThreshold: 1.3.6.1.4.1.52642.1.37.1.10.6.1.3
    receivepowerLowWarnThreshold: 1.3.6.1.4.1.52642.1.37.1.10.6.1.4
    receivepowerCurrent: 1.3.6.1.4.1.52642.1.37.1.10.6.1.5
device:
  model: match(sysDescr, '\((.+?)\)')
  version:
    - match(version, 'Version (\S+)')
    - match(sysDescr, 'Version (\S+)')
  serial:
    - first(lswSlotSerialNo)
    - first(entPhysicalSerialNum)
readings:
  - { kind: cpu, value: oneMinute / 100 }
  - { kind: cpu, value: (100 - ssCpuIdle) / 100, fallback: true }
  - { kind: memory, used: memTotalUsed * 1024, total: memTotalReal * 1024 }
  - kind: fan_status
    value: devMFanStatus
    name: "'Fan ' + arcs(2, 3)"
    ok: [active(1)]
    failed: [deactive(2)]
    absent: [notInstall(3)]
    left_out: [unsupport(4)]
  - {
      kind: power_supply_status,
      value: devMPowerWorkStatus,
      ok: [active(1)],
      failed: [deactive(2)],
      absent: [notInstall(3)],
      left_out: [unsupport(4)],
    }
  - kind: temperature
    value: devMSlotEnvironmentValue
    when: arc(1) == 1
    name: "'Sensor ' + arcs(2, 3)"
    limits:
      low_degraded: devMSlotEnvironmentLowerLimit
      high_degraded: devMSlotEnvironmentUpperLimit
      high_critical: devMSlotEnvironmentCriticalLimit
  - { kind: temperature, value: temperCurrent, interface: portName }
  - { kind: voltage, value: voltageCurrent, interface: portName }
  # A module with four lanes lists them with commas between.
  - { kind: current, value: biasCurrent / 1000, interface: portName }
  - kind: current
    value: match(biasCurrent, '^(?:[^,]*,){1} *([^,]+)') / 1000
    interface: portName
    name: portName + ' lane 2'
    id: "'biasCurrent.' + index + '.2'"
  - kind: current
    value: match(biasCurrent, '^(?:[^,]*,){2} *([^,]+)') / 1000
    interface: portName
    name: portName + ' lane 3'
    id: "'biasCurrent.' + index + '.3'"
  - kind: current
    value: match(biasCurrent, '^(?:[^,]*,){3} *([^,]+)') / 1000
    interface: portName
    name: portName + ' lane 4'
    id: "'biasCurrent.' + index + '.4'"
  - kind: optical_transmit
    value: transpowerCurrent
    interface: portName
    limits:
      low_critical: transpowerLowAlarmThreshold
      low_degraded: transpowerLowWarnThreshold
      high_degraded: transpowerHighWarnThreshold
      high_critical: transpowerHighAlarmThreshold
  - kind: optical_transmit
    value: match(transpowerCurrent, '^(?:[^,]*,){1} *([^,]+)')
    interface: portName
    name: portName + ' lane 2'
    id: "'transpowerCurrent.' + index + '.2'"
  - kind: optical_transmit
    value: match(transpowerCurrent, '^(?:[^,]*,){2} *([^,]+)')
    interface: portName
    name: portName + ' lane 3'
    id: "'transpowerCurrent.' + index + '.3'"
  - kind: optical_transmit
    value: match(transpowerCurrent, '^(?:[^,]*,){3} *([^,]+)')
    interface: portName
    name: portName + ' lane 4'
    id: "'transpowerCurrent.' + index + '.4'"
  - kind: optical_receive
    value: receivepowerCurrent
    interface: portName
    limits:
      low_critical: receivepowerLowAlarmThreshold
      low_degraded: receivepowerLowWarnThreshold
      high_degraded: receivepowerHighWarnThreshold
      high_critical: receivepowerHighAlarmThreshold
  - kind: optical_receive
    value: match(receivepowerCurrent, '^(?:[^,]*,){1} *([^,]+)')
    interface: portName
    name: portName + ' lane 2'
    id: "'receivepowerCurrent.' + index + '.2'"
  - kind: optical_receive
    value: match(receivepowerCurrent, '^(?:[^,]*,){2} *([^,]+)')
    interface: portName
    name: portName + ' lane 3'
    id: "'receivepowerCurrent.' + index + '.3'"
  - kind: optical_receive
    value: match(receivepowerCurrent, '^(?:[^,]*,){3} *([^,]+)')
    interface: portName
    name: portName + ' lane 4'
    id: "'receivepowerCurrent.' + index + '.4'"
