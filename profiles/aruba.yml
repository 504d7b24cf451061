vendor: Aruba
description: Mobility controllers and Instant access points
enterprises: [14823, 6486, 674]
# Alcatel-Lucent and Dell sold the controllers under their own numbers.
when: matches(sysDescr, '^(ArubaOS|AOS-)') || has(sysExtProcessorLoad)
objects:
  WLSX-SWITCH-MIB:
    wlsxModelName: 1.3.6.1.4.1.14823.2.2.1.1.1.2
    sysXProcessorDescr: 1.3.6.1.4.1.14823.2.2.1.1.1.9.1.2
    sysXProcessorLoad: 1.3.6.1.4.1.14823.2.2.1.1.1.9.1.3
    sysXStorageType: 1.3.6.1.4.1.14823.2.2.1.1.1.10.1.2
    sysXStorageSize: 1.3.6.1.4.1.14823.2.2.1.1.1.10.1.3
    sysXStorageUsed: 1.3.6.1.4.1.14823.2.2.1.1.1.10.1.4
    sysXStorageName: 1.3.6.1.4.1.14823.2.2.1.1.1.10.1.5
    sysXMemorySize: 1.3.6.1.4.1.14823.2.2.1.1.1.11.1.2
    sysXMemoryUsed: 1.3.6.1.4.1.14823.2.2.1.1.1.11.1.3
    wlsxSwitchLicenseSerialNumber: 1.3.6.1.4.1.14823.2.2.1.1.1.12
    wlsxSwitchTotalNumStationsAssociated: 1.3.6.1.4.1.14823.2.2.1.1.3.2
  WLSX-SYSTEMEXT-MIB:
    wlsxSysExtInternalTemparature: 1.3.6.1.4.1.14823.2.2.1.2.1.10
    sysExtProcessorDescr: 1.3.6.1.4.1.14823.2.2.1.2.1.13.1.2
    sysExtProcessorLoad: 1.3.6.1.4.1.14823.2.2.1.2.1.13.1.3
    sysExtMemorySize: 1.3.6.1.4.1.14823.2.2.1.2.1.15.1.2
    sysExtMemoryUsed: 1.3.6.1.4.1.14823.2.2.1.2.1.15.1.3
    sysExtCardStatus: 1.3.6.1.4.1.14823.2.2.1.2.1.16.1.12
    sysExtFanStatus: 1.3.6.1.4.1.14823.2.2.1.2.1.17.1.2
    sysExtPowerSupplyStatus: 1.3.6.1.4.1.14823.2.2.1.2.1.18.1.2
    wlsxSysExtSerialNumber: 1.3.6.1.4.1.14823.2.2.1.2.1.29
    wlsxSysExtCpuUsedPercent: 1.3.6.1.4.1.14823.2.2.1.2.1.30
  AI-AP-MIB:
    aiVirtualControllerVersion: 1.3.6.1.4.1.14823.2.3.3.1.1.4
    aiMasterIPAddress: 1.3.6.1.4.1.14823.2.3.3.1.1.6
    aiSSID: 1.3.6.1.4.1.14823.2.3.3.1.1.7.1.2
    aiSSIDClientNum: 1.3.6.1.4.1.14823.2.3.3.1.1.7.1.4
    aiAPName: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.2
    aiAPIPAddress: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.3
    aiAPSerialNum: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.4
    aiAPCPUUtilization: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.7
    aiAPMemoryFree: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.8
    aiAPTotalMemory: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.10
    aiAPStatus: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.11
cached: [sysXStorageType]
device:
  model: ["match(sysDescr, 'MODEL: ([^)]+)')", wlsxModelName]
  version: ["match(sysDescr, '^(?:ArubaOS|AOS).*Version (\\S+)')", aiVirtualControllerVersion]
  serial:
    [
      wlsxSysExtSerialNumber,
      wlsxSwitchLicenseSerialNumber,
      "aiAPSerialNum[find(aiAPIPAddress, aiMasterIPAddress)]",
      first(aiAPSerialNum),
    ]
readings:
  - { kind: cpu, value: sysExtProcessorLoad / 100, name: sysExtProcessorDescr }
  - { kind: memory, used: sysXMemoryUsed * 1024, total: sysXMemorySize * 1024 }
  - { kind: cpu, value: sysXProcessorLoad / 100, name: sysXProcessorDescr, fallback: true }
  - { kind: cpu, value: wlsxSysExtCpuUsedPercent / 100, fallback: true }
  - { kind: memory, used: sysExtMemoryUsed * 1024, total: sysExtMemorySize * 1024, fallback: true }
  - kind: filesystem
    used: sysXStorageUsed * 2 ** 20
    total: sysXStorageSize * 2 ** 20
    name: sysXStorageName
    when: sysXStorageType == 2
  - { kind: temperature, value: "except(number(wlsxSysExtInternalTemparature), 0)", name: Internal }
  - kind: fan_status
    value: sysExtFanStatus
    name: "'Fan ' + index"
    ok: [active(1)]
    failed: [inactive(2)]
  # An empty bay is inactive too.
  - {
      kind: power_supply_status,
      value: sysExtPowerSupplyStatus,
      name: "'PSU ' + index",
      ok: [active(1)],
      absent: [inactive(2)],
    }
  - {
      kind: enclosure_status,
      value: sysExtCardStatus,
      name: "'Card ' + index",
      ok: [active(1)],
      failed: [inactive(2)],
    }
  - { kind: wireless_clients, value: wlsxSwitchTotalNumStationsAssociated }
  - { kind: cpu, value: aiAPCPUUtilization / 100, name: aiAPName, unless: aiAPStatus == 2 }
  - { kind: memory, free: aiAPMemoryFree, total: aiAPTotalMemory, name: aiAPName, unless: aiAPStatus == 2 }
  - { kind: wireless_clients, value: aiSSIDClientNum, name: aiSSID }
