vendor: APC
description: The alarms of APC's contacts and of its leak, smoke and climate sensors
enterprises: [318]
objects:
  PowerNet-MIB:
    iemStatusProbeName: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.2
    iemStatusProbeStatus: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.3
    iemStatusProbeHighTempViolation: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.7
    iemStatusContactName: 1.3.6.1.4.1.318.1.1.10.2.3.4.1.2
    iemStatusContactStatus: 1.3.6.1.4.1.318.1.1.10.2.3.4.1.3
    emsSmokeSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.10.3.20.2.1.2
    emsSmokeSensorStatusSensorState: 1.3.6.1.4.1.318.1.1.10.3.20.2.1.4
    emsFluidSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.10.3.20.6.1.2
    emsFluidSensorStatusSensorState: 1.3.6.1.4.1.318.1.1.10.3.20.6.1.4
    emsLeakRopeStatusName: 1.3.6.1.4.1.318.1.1.10.3.20.10.1.2
    emsLeakRopeStatusState: 1.3.6.1.4.1.318.1.1.10.3.20.10.1.4
    memSensorsStatusSensorName: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.3
    memSensorsCommStatus: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.7
    memSensorsAlarmStatus: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.8
    memInputsStatusInputName: 1.3.6.1.4.1.318.1.1.10.4.3.2.1.3
    memInputsStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.10.4.3.2.1.7
    memInputsCommStatus: 1.3.6.1.4.1.318.1.1.10.4.3.2.1.8
    memSmokeSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.10.4.7.2.1.3
    memSmokeStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.10.4.7.2.1.7
    memSmokeSensorCommStatus: 1.3.6.1.4.1.318.1.1.10.4.7.2.1.8
    memFluidSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.10.4.7.6.1.3
    memFluidStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.10.4.7.6.1.7
    memFluidSensorCommStatus: 1.3.6.1.4.1.318.1.1.10.4.7.6.1.8
    memLeakRopeStatusSensorName: 1.3.6.1.4.1.318.1.1.10.4.7.14.1.3
    memLeakRopeAlarmStatus: 1.3.6.1.4.1.318.1.1.10.4.7.14.1.7
    memLeakRopeCommStatus: 1.3.6.1.4.1.318.1.1.10.4.7.14.1.8
    uioSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.25.1.2.1.3
    uioSensorStatusHumidity: 1.3.6.1.4.1.318.1.1.25.1.2.1.7
    uioSensorStatusViolationStatus: 1.3.6.1.4.1.318.1.1.25.1.2.1.8
    uioSensorStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.25.1.2.1.9
    uioSensorStatusCommStatus: 1.3.6.1.4.1.318.1.1.25.1.2.1.10
    uioInputContactStatusContactName: 1.3.6.1.4.1.318.1.1.25.2.2.1.3
    uioInputContactStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.25.2.2.1.6
    uioSpotFluidSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.25.4.2.1.3
    uioSpotFluidSensorStatusAlarmStatus: 1.3.6.1.4.1.318.1.1.25.4.2.1.6
    rPDU2SensorTempHumidityStatusName: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.3
    rPDU2SensorTempHumidityStatusCommStatus: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.6
    rPDU2SensorTempHumidityStatusTempStatus: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.9
    rPDU2SensorTempHumidityStatusHumidityStatus: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.11
    rPDU2SensorDiscreteStatusName: 1.3.6.1.4.1.318.1.1.26.10.4.2.1.3
    rPDU2SensorDiscreteStatusType: 1.3.6.1.4.1.318.1.1.26.10.4.2.1.5
    rPDU2SensorDiscreteStatusCommStatus: 1.3.6.1.4.1.318.1.1.26.10.4.2.1.6
    rPDU2SensorDiscreteStatusAlarmState: 1.3.6.1.4.1.318.1.1.26.10.4.2.1.8
let:
  violated(mask): (uioSensorStatusViolationStatus & mask) > 0
# The first limit of humidity is one of comfort, and so is the first limit of cold.
readings:
  - &level
    kind: temperature_status
    value: rPDU2SensorTempHumidityStatusTempStatus
    name: rPDU2SensorTempHumidityStatusName
    ok: [belowLow(3), normal(4)]
    degraded: [belowMin(2), aboveHigh(5)]
    failed: [aboveMax(6)]
    absent: [notPresent(1)]
  - <<: *level
    kind: alarm_status
    value: rPDU2SensorTempHumidityStatusHumidityStatus
    name: "'Humidity at ' + rPDU2SensorTempHumidityStatusName"
    ok: [belowLow(3), normal(4), aboveHigh(5)]
    degraded: [belowMin(2), aboveMax(6)]
    failed: []
  - &port
    kind: temperature_status
    value: "violated(1) ? 'failed' : violated(2 + 8) ? 'degraded' : 'ok'"
    name: uioSensorStatusSensorName
    unless: uioSensorStatusCommStatus != 2 || uioSensorStatusAlarmStatus == 4
  - {
      <<: *port,
      kind: alarm_status,
      value: "violated(256 + 2048) ? 'degraded' : 'ok'",
      name: "'Humidity at ' + uioSensorStatusSensorName",
      when: uioSensorStatusHumidity > 0,
    }
  - kind: temperature_status
    value: iemStatusProbeHighTempViolation
    name: iemStatusProbeName
    unless: iemStatusProbeStatus == 1 || count(uioSensorStatusViolationStatus) > 0
    ok: [noViolation(1)]
    degraded: [highTempViolation(2)]
    left_out: [disabled(3)]
  - &module
    kind: alarm_status
    value: memSensorsAlarmStatus
    name: "'Climate at ' + memSensorsStatusSensorName"
    unless: memSensorsCommStatus != 2
    ok: [memNormal(1)]
    degraded: [memWarning(2)]
    failed: [memCritical(3)]
  - {
      <<: *module,
      value: memInputsStatusAlarmStatus,
      name: memInputsStatusInputName,
      unless: memInputsCommStatus == 1,
    }
  - {
      <<: *module,
      value: memSmokeStatusAlarmStatus,
      name: "'Smoke at ' + memSmokeSensorStatusSensorName",
      unless: memSmokeSensorCommStatus == 2,
    }
  - {
      <<: *module,
      value: memFluidStatusAlarmStatus,
      name: "'Water at ' + memFluidSensorStatusSensorName",
      unless: memFluidSensorCommStatus == 2,
    }
  - {
      <<: *module,
      value: memLeakRopeAlarmStatus,
      name: "'Water at ' + memLeakRopeStatusSensorName",
      unless: memLeakRopeCommStatus == 2,
    }
  - &danger {
      kind: alarm_status,
      value: emsSmokeSensorStatusSensorState,
      name: "'Smoke at ' + emsSmokeSensorStatusSensorName",
      ok: [noSmoke(2)],
      failed: [smokeDetected(1)],
      left_out: [unknown(3)],
    }
  - {
      <<: *danger,
      value: emsFluidSensorStatusSensorState,
      name: "'Water at ' + emsFluidSensorStatusSensorName",
      ok: [noFluid(2)],
      failed: [fluidDetected(1)],
    }
  - {
      <<: *danger,
      value: emsLeakRopeStatusState,
      name: "'Water at ' + emsLeakRopeStatusName",
      ok: [noleak(1)],
      failed: [leakdetected(2)],
    }
  - {
      <<: *danger,
      value: uioSpotFluidSensorStatusAlarmStatus,
      name: "'Water at ' + uioSpotFluidSensorStatusSensorName",
      ok: [uioNormal(1)],
      failed: [uioCritical(2)],
      left_out: [uioNoCommunication(3), uioDisabled(4)],
    }
  - kind: alarm_status
    value: uioInputContactStatusAlarmStatus
    name: uioInputContactStatusContactName
    ok: [uioNormal(1)]
    degraded: [uioWarning(2)]
    failed: [uioCritical(3)]
    left_out: [inputStatusNotApplicable(4)]
  - kind: alarm_status
    value: iemStatusContactStatus
    name: filled(iemStatusContactName) ?? 'Contact ' + index
    unless: count(uioInputContactStatusAlarmStatus) > 0
    ok: [noFault(1)]
    degraded: [fault(2)]
    left_out: [disabled(3)]
  # Types 3 and 7 sense smoke and water. The others are doors, motion and dry contacts.
  - kind: alarm_status
    value: "rPDU2SensorDiscreteStatusAlarmState == 1 ? 'ok' : oneOf(rPDU2SensorDiscreteStatusType, 3, 7) ? 'failed' : 'degraded'"
    name: rPDU2SensorDiscreteStatusName
    unless: rPDU2SensorDiscreteStatusCommStatus != 2
  - &contact
    kind: sensor_status
    value: rPDU2SensorTempHumidityStatusCommStatus
    name: rPDU2SensorTempHumidityStatusName
    ok: [commsOK(2)]
    failed: [commsLost(3)]
    absent: [notInstalled(1)]
  - { <<: *contact, value: uioSensorStatusCommStatus, name: uioSensorStatusSensorName }
  - { <<: *contact, value: memSensorsCommStatus, name: memSensorsStatusSensorName }
