vendor: Fortinet
description: Access points of FortiWLC and Meru controllers
mib_only: true
enterprises: [15983]
objects:
  MERU-CONFIG-AP-MIB:
    mwApDescr: 1.3.6.1.4.1.15983.1.1.4.2.1.1.2
    mwApAvailabilityStatus: 1.3.6.1.4.1.15983.1.1.4.2.1.1.27
    mwApIpAddress: 1.3.6.1.4.1.15983.1.1.4.2.1.1.39
readings:
  - kind: access_point
    value: mwApAvailabilityStatus
    ok: [availStatusOnline(3)]
    failed: [availStatusPowerOff(1), availStatusOffline(2), availStatusFailed(4)]
    left_out: [availStatusInTest(5), availStatusNotInstalled(6)]
    name: mwApDescr
    labels: { address: "except(address(mwApIpAddress), '0.0.0.0')" }
