vendor: H3C
description: Comware switches and routers, also from HPE
enterprises: [25506]
objects:
  HH3C-ENTITY-EXT-MIB:
    hh3cEntityExtCpuUsage: 1.3.6.1.4.1.25506.2.6.1.1.1.1.6
    hh3cEntityExtMemUsage: 1.3.6.1.4.1.25506.2.6.1.1.1.1.8
    hh3cEntityExtTemperature: 1.3.6.1.4.1.25506.2.6.1.1.1.1.12
    hh3cEntityExtTemperatureThreshold: 1.3.6.1.4.1.25506.2.6.1.1.1.1.13
    hh3cEntityExtCriticalTemperatureThreshold: 1.3.6.1.4.1.25506.2.6.1.1.1.1.17
    hh3cEntityExtErrorStatus: 1.3.6.1.4.1.25506.2.6.1.1.1.1.19
    hh3cEntityExtManuSerialNum: 1.3.6.1.4.1.25506.2.6.1.2.1.1.2
  HH3C-TRANSCEIVER-INFO-MIB:
    hh3cTransceiverCurTXPower: 1.3.6.1.4.1.25506.2.70.1.1.1.9
    hh3cTransceiverCurRXPower: 1.3.6.1.4.1.25506.2.70.1.1.1.12
    hh3cTransceiverTemperature: 1.3.6.1.4.1.25506.2.70.1.1.1.15
    hh3cTransceiverVoltage: 1.3.6.1.4.1.25506.2.70.1.1.1.16
    hh3cTransceiverBiasCurrent: 1.3.6.1.4.1.25506.2.70.1.1.1.17
    hh3cTransceiverRcvPwrHiAlarm: 1.3.6.1.4.1.25506.2.70.1.1.1.34
    hh3cTransceiverRcvPwrLoAlarm: 1.3.6.1.4.1.25506.2.70.1.1.1.35
  HH3C-LswDEVM-MIB:
    hh3cDevMFanStatus: 1.3.6.1.4.1.25506.8.35.9.1.1.1.2
    hh3cDevMPowerStatus: 1.3.6.1.4.1.25506.8.35.9.1.2.1.2
  HH3C-LSW-DEV-ADM-MIB:
    hh3cLswSysCpuRatio: 1.3.6.1.4.1.25506.8.35.18.1.3
    hh3cLswSysMemoryRatio: 1.3.6.1.4.1.25506.8.35.18.1.16
    hh3cLswSlotCpuRatio: 1.3.6.1.4.1.25506.8.35.18.4.3.1.4
    hh3cLswSlotAdminStatus: 1.3.6.1.4.1.25506.8.35.18.4.3.1.8
    hh3cLswSlotMemoryRatio: 1.3.6.1.4.1.25506.8.35.18.4.3.1.13
    hh3cLswSlotTemperature: 1.3.6.1.4.1.25506.8.35.18.4.3.1.14
let:
  # Every entity has a row, but only boards with a processor use memory.
  hasProcessor: hh3cEntityExtMemUsage > 0
  boardName: entityName + ' (' + index + ')'
  slot: "'Slot ' + arc(1) + '/' + arc(2)"
device:
  vendor: "matches(sysDescr, '^HPE?\\b') ? 'HPE' : 'H3C'"
  model:
    [
      "match(sysDescr, '(?s)Release \\w+\\s+(?:HPE?|H3C) (.+?)(?: +Switch)?\\s+Copyright')",
      "match(sysDescr, '^(?:HPE?|H3C) (\\S+) Switch')",
    ]
  version: match(sysDescr, 'Software Version ([\d.]+,? Release \w+)')
  serial: ["hh3cEntityExtManuSerialNum[chassis]", "hh3cEntityExtManuSerialNum[1]"]
readings:
  - { kind: cpu, value: hh3cEntityExtCpuUsage / 100, name: boardName, when: hasProcessor }
  - { kind: memory, value: hh3cEntityExtMemUsage / 100, name: boardName, when: hasProcessor }
  - kind: temperature
    value: except(hh3cEntityExtTemperature, 65535, 0)
    # Some models repeat a board's temperature for its ports and containers.
    unless: "!oneOf(entPhysicalClass[index], 6, 8, 9)"
    name: boardName
    limits:
      high_degraded: except(hh3cEntityExtTemperatureThreshold, 65535, 0)
      high_critical: except(hh3cEntityExtCriticalTemperatureThreshold, 65535, 0)
  - &state
    kind: fan_status
    value: hh3cDevMFanStatus
    name: "'Fan ' + index"
    ok: [active(1)]
    failed: [deactive(2)]
    absent: [not-install(3)]
    left_out: [unsupport(4)]
  - { <<: *state, kind: power_supply_status, value: hh3cDevMPowerStatus, name: "'PSU ' + index" }
  - &error
    kind: fan_status
    value: hh3cEntityExtErrorStatus
    name: boardName
    when: entPhysicalClass[index] == 7
    ok: [normal(2)]
    degraded: [poeError(11), stackPortBlocked(22), sensorError(81)]
    failed:
      [
        postFailure(3),
        stackError(21),
        stackPortFailed(23),
        sfpRecvError(31),
        sfpSendError(32),
        sfpBothError(33),
        fanError(41),
        psuError(51),
        rpsError(61),
        moduleFaulty(71),
        hardwareFaulty(91),
      ]
    absent: [entityAbsent(4)]
    left_out: [notSupported(1)]
    fallback: true
  - { <<: *error, kind: power_supply_status, when: "entPhysicalClass[index] == 6" }
  - <<: *error
    kind: enclosure_status
    when: entPhysicalClass[index] == 9
    transient: matches(entityText, '(?i)CF Card|USB|SD Card') || entityIsOptic
    fallback: false
  - {
      kind: cpu,
      value: hh3cLswSlotCpuRatio / 100,
      when: hh3cLswSlotMemoryRatio > 0,
      name: slot,
      fallback: true,
    }
  - { kind: cpu, value: hh3cLswSysCpuRatio / 100, fallback: true }
  - { kind: memory, value: "except(hh3cLswSlotMemoryRatio, 0) / 100", name: slot, fallback: true }
  - { kind: memory, value: hh3cLswSysMemoryRatio / 100, fallback: true }
  - { kind: temperature, value: "except(hh3cLswSlotTemperature, 0, 65535)", name: slot, fallback: true }
  - kind: enclosure_status
    value: hh3cLswSlotAdminStatus
    name: slot
    ok: [normal(2)]
    failed: [fault(3)]
    absent: [not-install(1)]
    left_out: [forbidden(4)]
    fallback: true
  - &optic
    kind: voltage
    value: hh3cTransceiverVoltage / 100
    when: hh3cTransceiverVoltage > 0 && hh3cTransceiverVoltage < 2147483647
    interface: portName
    partial: true
  - { <<: *optic, kind: current, value: "except(hh3cTransceiverBiasCurrent, 2147483647) / 100000" }
  - { <<: *optic, kind: temperature, value: "except(hh3cTransceiverTemperature, 2147483647)" }
  - { <<: *optic, kind: optical_transmit, value: "except(hh3cTransceiverCurTXPower, 2147483647) / 100" }
  - <<: *optic
    kind: optical_receive
    value: except(hh3cTransceiverCurRXPower, 2147483647) / 100
    limits:
      low_critical: fromMilliwatts(except(hh3cTransceiverRcvPwrLoAlarm, 2147483647) / 10000)
      high_critical: fromMilliwatts(except(hh3cTransceiverRcvPwrHiAlarm, 2147483647) / 10000)
