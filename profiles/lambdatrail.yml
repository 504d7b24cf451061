vendor: Deltanet
description: Lambdatrail multiplexers
enterprises: [35616]
objects:
  Lambdatrail2s-MIB:
    lt2sDeviceType: 1.3.6.1.4.1.35616.5.1.2
    lt2sSerialNumber: 1.3.6.1.4.1.35616.5.1.5
    lt2sFirmwareVersion: 1.3.6.1.4.1.35616.5.1.10
    lt2sMgmtPortName: 1.3.6.1.4.1.35616.5.1.26.1.2
    lt2sMgmtSfpTxPower: 1.3.6.1.4.1.35616.5.1.26.1.13
    lt2sMgmtSfpRxPower: 1.3.6.1.4.1.35616.5.1.26.1.14
    lt2sMgmtSfpLaserTemp: 1.3.6.1.4.1.35616.5.1.26.1.15
    lt2sTemperature: 1.3.6.1.4.1.35616.5.2.1
    lt2sPowerStatus: 1.3.6.1.4.1.35616.5.2.3
    lt2sPowerFanStatus: 1.3.6.1.4.1.35616.5.2.4
    lt2sPowerFanRPM: 1.3.6.1.4.1.35616.5.2.5
    lt2sPortName: 1.3.6.1.4.1.35616.5.3.1.1.7
    lt2sLineTxPower: 1.3.6.1.4.1.35616.5.3.1.1.13
    lt2sLineRxPower: 1.3.6.1.4.1.35616.5.3.1.1.14
    lt2sLineLaserTemp: 1.3.6.1.4.1.35616.5.3.1.1.15
    lt2sLineRxLow: 1.3.6.1.4.1.35616.5.3.1.1.19
    lt2sLineRxHigh: 1.3.6.1.4.1.35616.5.3.1.1.20
    lt2sClientTxPower: 1.3.6.1.4.1.35616.5.3.1.1.26
    lt2sClientRxPower: 1.3.6.1.4.1.35616.5.3.1.1.27
    lt2sClientLaserTemp: 1.3.6.1.4.1.35616.5.3.1.1.28
  ENT35616-7-MIB:
    chassisTemp: 1.3.6.1.4.1.35616.7.2.1
    fanSpeed: 1.3.6.1.4.1.35616.7.2.3.1.3
    lineTxDbm: 1.3.6.1.4.1.35616.7.3.2.1.8
    lineRxDbm: 1.3.6.1.4.1.35616.7.3.2.1.9
    lineTemp: 1.3.6.1.4.1.35616.7.3.2.1.10
    clientTxDbm: 1.3.6.1.4.1.35616.7.3.2.1.18
    clientRxDbm: 1.3.6.1.4.1.35616.7.3.2.1.19
    clientTemp: 1.3.6.1.4.1.35616.7.3.2.1.20
device:
  model: lt2sDeviceType
  version: match(lt2sFirmwareVersion, '^[^,]+')
  serial: lt2sSerialNumber
readings:
  - { kind: temperature, value: lt2sTemperature, name: Chassis }
  - {
      kind: power_supply_status,
      value: lt2sPowerStatus,
      ok: [normal(1)],
      failed: [failed(2)],
      absent: [notPlugged(3)],
    }
  - { kind: fan_status, value: lt2sPowerFanStatus, ok: [on(2)], failed: [failed(1)], left_out: [off(3)] }
  - { kind: fan_speed, value: lt2sPowerFanRPM }
  - kind: optical_receive
    value: except(lt2sLineRxPower, -1, 0) / 1000
    name: lt2sPortName + ' line'
    limits: { low_critical: lt2sLineRxLow, high_critical: lt2sLineRxHigh }
  - { kind: optical_transmit, value: "except(lt2sLineTxPower, -1, 0) / 1000", name: lt2sPortName + ' line' }
  - { kind: temperature, value: "except(lt2sLineLaserTemp, -1, 0)", name: lt2sPortName + ' line' }
  - kind: optical_receive
    value: except(lt2sClientRxPower, -1, 0) / 1000
    name: lt2sPortName + ' client'
  - kind: optical_transmit
    value: except(lt2sClientTxPower, -1, 0) / 1000
    name: lt2sPortName + ' client'
  - { kind: temperature, value: "except(lt2sClientLaserTemp, -1, 0)", name: lt2sPortName + ' client' }
  - { kind: optical_receive, value: "except(lt2sMgmtSfpRxPower, -1, 0) / 1000", name: lt2sMgmtPortName }
  - { kind: optical_transmit, value: "except(lt2sMgmtSfpTxPower, -1, 0) / 1000", name: lt2sMgmtPortName }
  - { kind: temperature, value: "except(lt2sMgmtSfpLaserTemp, -1, 0)", name: lt2sMgmtPortName }
  # No MIB defines the state codes of Lambdatrail 3, so it gives measurements only.
  - { kind: temperature, value: chassisTemp / 100, name: Chassis }
  - { kind: fan_speed, value: fanSpeed }
  - { kind: optical_receive, value: lineRxDbm, name: "'Line ' + index" }
  - { kind: optical_transmit, value: lineTxDbm, name: "'Line ' + index" }
  - { kind: temperature, value: lineTemp, name: "'Line ' + index" }
  - { kind: optical_receive, value: clientRxDbm, name: "'Client ' + index" }
  - { kind: optical_transmit, value: clientTxDbm, name: "'Client ' + index" }
  - { kind: temperature, value: clientTemp, name: "'Client ' + index" }
