vendor: Dell
description: Data Domain
enterprises: [19746]
objects:
  DATA-DOMAIN-MIB:
    powerModuleDescription: 1.3.6.1.4.1.19746.1.1.1.1.1.1.3
    powerModuleStatus: 1.3.6.1.4.1.19746.1.1.1.1.1.1.4
    tempSensorDescription: 1.3.6.1.4.1.19746.1.1.2.1.1.1.4
    tempSensorCurrentValue: 1.3.6.1.4.1.19746.1.1.2.1.1.1.5
    tempSensorStatus: 1.3.6.1.4.1.19746.1.1.2.1.1.1.6
    fanDescription: 1.3.6.1.4.1.19746.1.1.3.1.1.1.4
    fanStatus: 1.3.6.1.4.1.19746.1.1.3.1.1.1.6
    nvramBatteryStatus: 1.3.6.1.4.1.19746.1.2.3.1.1.3
    nvramBatteryCharge: 1.3.6.1.4.1.19746.1.2.3.1.1.4
    fileSystemStatus: 1.3.6.1.4.1.19746.1.3.1.1
    fileSystemResourceName: 1.3.6.1.4.1.19746.1.3.2.1.1.3
    fileSystemSpaceSize: 1.3.6.1.4.1.19746.1.3.2.1.1.4
    fileSystemSpaceUsed: 1.3.6.1.4.1.19746.1.3.2.1.1.5
    currentAlertDescription: 1.3.6.1.4.1.19746.1.4.1.1.1.3
    currentAlertSeverity: 1.3.6.1.4.1.19746.1.4.1.1.1.4
    currentAlertID: 1.3.6.1.4.1.19746.1.4.1.1.1.5
    cpuAvgPercentageBusy: 1.3.6.1.4.1.19746.1.5.1.1.1.2
    diskPropState: 1.3.6.1.4.1.19746.1.6.1.1.1.8
    diskTemperature: 1.3.6.1.4.1.19746.1.6.3.1.1.4
    systemSerialNumber: 1.3.6.1.4.1.19746.1.13.1.1
    systemModelNumber: 1.3.6.1.4.1.19746.1.13.1.4
    haSystemStatus: 1.3.6.1.4.1.19746.1.22.1.2
device:
  model: systemModelNumber
  version: match(sysDescr, 'Data Domain OS (\S+)')
  serial: systemSerialNumber
readings:
  - kind: filesystem
    used: fileSystemSpaceUsed * 2 ** 30
    total: fileSystemSpaceSize * 2 ** 30
    name: fileSystemResourceName
    partial: true
  - kind: power_supply_status
    value: powerModuleStatus
    name: powerModuleDescription + ' in enclosure ' + arc(1)
    ok: [ok(1)]
    failed: [failed(2), faulty(3), acnone(4)]
    absent: [absent(0)]
    left_out: [unknown(99)]
  - kind: fan_status
    value: fanStatus
    name: fanDescription + ' in enclosure ' + arc(1)
    ok: [ok(1)]
    failed: [fail(2)]
    absent: [notfound(0)]
  - &sensor
    kind: temperature
    value: tempSensorCurrentValue
    unless: oneOf(tempSensorStatus, 0, 2)
    name: tempSensorDescription + ' in enclosure ' + arc(1)
  - kind: temperature_status
    value: tempSensorStatus
    name: tempSensorDescription + ' in enclosure ' + arc(1)
    ok: [ok(1)]
    degraded: [overheatWarning(3)]
    failed: [failed(0), overheatCritical(4)]
    absent: [notfound(2)]
  - kind: physical_disk_status
    value: diskPropState
    ok: [ok(1), spare(5), available(6)]
    failed: [failed(4)]
    absent: [absent(3)]
    left_out: [unknown(2)]
  - kind: battery_status
    value: nvramBatteryStatus
    name: "'NVRAM battery ' + index"
    ok: [ok(0)]
    degraded: [disabled(1), discharged(2)]
    left_out: [softdisabled(3)]
  - { kind: battery_charge, value: nvramBatteryCharge / 100, name: "'NVRAM battery ' + index" }
  - { kind: temperature, value: "except(diskTemperature, 0)", name: "'Disk ' + index" }
  - { kind: cpu, value: avg(cpuAvgPercentageBusy) / 100, unless: count(hrProcessorLoad) > 0 }
  - kind: logical_disk_status
    value: fileSystemStatus
    name: File system
    ok: [enabled(1), running(3), cleaning(6)]
    failed: [error(5)]
    left_out: [disabled(2), unknown(4)]
  - {
      kind: enclosure_status,
      value: haSystemStatus,
      name: High availability,
      ok: [highlyAvailable(1)],
      degraded: [degraded(2)],
      left_out: [unknown(0)],
    }
  # The open alerts. Those about the parts above would only repeat them.
  - kind: alarm_status
    value: currentAlertSeverity
    name: currentAlertDescription
    id: "'currentAlert.' + (currentAlertID ?? index)"
    unless: matches(currentAlertDescription, '(?i)fan|power supply|disk|temperature|battery|space usage')
    degraded: [WARNING, ERROR]
    failed: [CRITICAL, ALERT, EMERGENCY]
    absent: [DEBUG, INFO, NOTICE]
    transient: "true"
