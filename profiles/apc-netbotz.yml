vendor: APC
description: NetBotz 750 and 755
enterprises: [52674]
objects:
  # In no MIB that was at hand; the names are ours
  netBotzModel: 1.3.6.1.4.1.318.1.4.2.2.1.2
  netBotzSerialNumber: 1.3.6.1.4.1.318.1.4.2.2.1.3
  NetBotz50-MIB:
    tempSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.1.1.1.3
    tempSensorLabel: 1.3.6.1.4.1.52674.500.4.1.1.1.4
    tempSensorValueStr: 1.3.6.1.4.1.52674.500.4.1.1.1.7
    humiSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.1.2.1.3
    humiSensorLabel: 1.3.6.1.4.1.52674.500.4.1.2.1.4
    humiSensorValueStr: 1.3.6.1.4.1.52674.500.4.1.2.1.7
    dryContactSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.2.1.1.3
    dryContactSensorLabel: 1.3.6.1.4.1.52674.500.4.2.1.1.4
    doorSwitchSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.2.2.1.3
    doorSwitchSensorLabel: 1.3.6.1.4.1.52674.500.4.2.2.1.4
    smokeSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.2.12.1.3
    smokeSensorLabel: 1.3.6.1.4.1.52674.500.4.2.12.1.4
    leakSensorErrorStatus: 1.3.6.1.4.1.52674.500.4.2.13.1.3
    leakSensorLabel: 1.3.6.1.4.1.52674.500.4.2.13.1.4
device:
  model: [first(netBotzModel), "match(sysDescr, 'NetBotz \\d+')"]
  version: match(sysDescr, 'NetBotz \d+ (\S+)')
  serial: first(netBotzSerialNumber)
readings:
  # The text is empty for a sensor that is unplugged.
  - { kind: temperature, value: tempSensorValueStr, name: tempSensorLabel }
  - { kind: humidity, value: humiSensorValueStr / 100, name: humiSensorLabel }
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
  - { <<: *alarm, kind: alarm_status, value: smokeSensorErrorStatus, name: smokeSensorLabel }
  - { <<: *alarm, kind: alarm_status, value: leakSensorErrorStatus, name: leakSensorLabel }
