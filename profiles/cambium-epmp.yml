vendor: Cambium
description: ePMP radios
enterprises: [17713]
when: matches(sysObjectID, '\.17713\.21') || has(sysCPUUsage)
objects:
  CAMBIUM-PMP80211-MIB:
    cambiumCurrentuImageVersion: 1.3.6.1.4.1.17713.21.1.1.17
    cambiumEPMPMSN: 1.3.6.1.4.1.17713.21.1.1.31
    cambiumAPNumberOfConnectedSTA: 1.3.6.1.4.1.17713.21.1.2.10
    sysCPUUsage: 1.3.6.1.4.1.17713.21.2.1.64
device:
  version: cambiumCurrentuImageVersion
  serial: cambiumEPMPMSN
readings:
  - { kind: cpu, value: sysCPUUsage / 1000 }
  - { kind: wireless_clients, value: cambiumAPNumberOfConnectedSTA }
