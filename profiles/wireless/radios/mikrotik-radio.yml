vendor: MikroTik
description: Wi-Fi, 60 GHz links and cellular modems
enterprises: [14988]
objects:
  MIKROTIK-MIB:
    mtxrWlStatStrength: 1.3.6.1.4.1.14988.1.1.1.1.1.4
    mtxrWlApClientCount: 1.3.6.1.4.1.14988.1.1.1.3.1.6
    mtxrWlApNoiseFloor: 1.3.6.1.4.1.14988.1.1.1.3.1.9
    mtxrWl60GConnected: 1.3.6.1.4.1.14988.1.1.1.8.1.4
    mtxrWl60GRssi: 1.3.6.1.4.1.14988.1.1.1.8.1.12
    mtxrWirelessModemSignalStrength: 1.3.6.1.4.1.14988.1.1.13.1
    mtxrWirelessModemRSRP: 1.3.6.1.4.1.14988.1.1.13.10
    mtxrLTEModemSignalRSSI: 1.3.6.1.4.1.14988.1.1.16.1.1.2
    mtxrLTEModemSignalRSRP: 1.3.6.1.4.1.14988.1.1.16.1.1.4
    mtxrLTEModemSignalSINR: 1.3.6.1.4.1.14988.1.1.16.1.1.7
readings:
  - {
      kind: access_point_radio,
      name: sysName ?? 'AP',
      labels: { radio: portName ?? index },
      values: { clients: mtxrWlApClientCount },
    }
  - kind: radio
    name: portName
    values:
      signal: "except(mtxrWlStatStrength ?? (mtxrWl60GConnected == 0 ?? false ? '' : mtxrWl60GRssi), 0)"
      noise: except(mtxrWlApNoiseFloor, 0)
  - kind: radio
    name: portName
    values:
      signal: except(mtxrLTEModemSignalRSSI, 0)
      rsrp: except(mtxrLTEModemSignalRSRP, 0)
      snr: "mtxrLTEModemSignalRSRP == 0 ? '' : mtxrLTEModemSignalSINR"
  - {
      kind: radio,
      name: Modem,
      values:
        { signal: "except(mtxrWirelessModemSignalStrength, 0)", rsrp: "except(mtxrWirelessModemRSRP, 0)" },
    }
