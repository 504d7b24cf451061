vendor: APC
description: NetBotz 300 to 500 series
mib_only: true
enterprises: [5528]
objects:
  NETBOTZV2-MIB:
    enclosureStatus: 1.3.6.1.4.1.5528.100.2.1.1.2
    enclosureLabel: 1.3.6.1.4.1.5528.100.2.1.1.4
    tempSensorValue: 1.3.6.1.4.1.5528.100.4.1.1.1.2
    tempSensorErrorStatus: 1.3.6.1.4.1.5528.100.4.1.1.1.3
    tempSensorLabel: 1.3.6.1.4.1.5528.100.4.1.1.1.4
    tempSensorValueStr: 1.3.6.1.4.1.5528.100.4.1.1.1.7
    humiSensorValue: 1.3.6.1.4.1.5528.100.4.1.2.1.2
    humiSensorErrorStatus: 1.3.6.1.4.1.5528.100.4.1.2.1.3
    humiSensorLabel: 1.3.6.1.4.1.5528.100.4.1.2.1.4
    humiSensorValueStr: 1.3.6.1.4.1.5528.100.4.1.2.1.7
    dewPointSensorValue: 1.3.6.1.4.1.5528.100.4.1.3.1.2
    dewPointSensorLabel: 1.3.6.1.4.1.5528.100.4.1.3.1.4
    dewPointSensorValueStr: 1.3.6.1.4.1.5528.100.4.1.3.1.7
    ampDetectSensorValue: 1.3.6.1.4.1.5528.100.4.1.6.1.2
    ampDetectSensorLabel: 1.3.6.1.4.1.5528.100.4.1.6.1.4
    ampDetectSensorValueStr: 1.3.6.1.4.1.5528.100.4.1.6.1.7
    dryContactSensorErrorStatus: 1.3.6.1.4.1.5528.100.4.2.1.1.3
    dryContactSensorLabel: 1.3.6.1.4.1.5528.100.4.2.1.1.4
    doorSwitchSensorErrorStatus: 1.3.6.1.4.1.5528.100.4.2.2.1.3
    doorSwitchSensorLabel: 1.3.6.1.4.1.5528.100.4.2.2.1.4
    otherStateSensorErrorStatus: 1.3.6.1.4.1.5528.100.4.2.10.1.3
    otherStateSensorLabel: 1.3.6.1.4.1.5528.100.4.2.10.1.4
readings:
  # The text is empty for a sensor that is unplugged.
  - { kind: temperature, value: tempSensorValue / 10, name: tempSensorLabel, when: has(tempSensorValueStr) }
  - kind: temperature
    value: dewPointSensorValue / 10
    name: dewPointSensorLabel
    when: has(dewPointSensorValueStr)
  - { kind: humidity, value: humiSensorValue / 1000, name: humiSensorLabel, when: has(humiSensorValueStr) }
  - kind: current
    value: ampDetectSensorValue / 10
    name: ampDetectSensorLabel
    when: has(ampDetectSensorValueStr)
  # These are the severities of the thresholds that the owner has set.
  - &alarm
    kind: temperature_status
    value: tempSensorErrorStatus
    name: tempSensorLabel
    ok: [normal(0), info(1)]
    degraded: [warning(2), error(3)]
    failed: [critical(4), failure(5)]
  - { <<: *alarm, kind: alarm_status, value: humiSensorErrorStatus, name: humiSensorLabel }
  - { <<: *alarm, kind: alarm_status, value: dryContactSensorErrorStatus, name: dryContactSensorLabel }
  - { <<: *alarm, kind: alarm_status, value: doorSwitchSensorErrorStatus, name: doorSwitchSensorLabel }
  - { <<: *alarm, kind: alarm_status, value: otherStateSensorErrorStatus, name: otherStateSensorLabel }
  - kind: enclosure_status
    value: enclosureStatus
    name: enclosureLabel
    ok: [normal(2)]
    failed: [error(1)]
    absent: [disconnected(0)]
