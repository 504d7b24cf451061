vendor: Xirrus
description: Wi-Fi arrays
enterprises: [21013]
objects:
  XIRRUS-MIB:
    realtimeMonitorIfaceName: 1.3.6.1.4.1.21013.1.2.24.7.1.2
    realtimeMonitorAverageRSSI: 1.3.6.1.4.1.21013.1.2.24.7.1.8
    realtimeMonitorSignalToNoiseRatio: 1.3.6.1.4.1.21013.1.2.24.7.1.9
    realtimeMonitorNoiseFloor: 1.3.6.1.4.1.21013.1.2.24.7.1.10
    realtimeMonitorDot11Busy: 1.3.6.1.4.1.21013.1.2.24.7.1.11
let:
  isOff: realtimeMonitorNoiseFloor == 0
readings:
  - kind: access_point_radio
    unless: isOff
    name: sysName ?? 'AP'
    labels: { radio: realtimeMonitorIfaceName }
    values: { utilization: realtimeMonitorDot11Busy / 100 }
  - kind: radio
    unless: isOff
    name: realtimeMonitorIfaceName
    labels: { ap: sysName }
    values:
      signal: except(realtimeMonitorAverageRSSI, 0)
      noise: realtimeMonitorNoiseFloor
      snr: except(realtimeMonitorSignalToNoiseRatio, 0)
