vendor: Ingrasys
description: iPoMan PDUs
enterprises: [2468]
when: matches(sysObjectID, '\.2468\.1\.4\.') || has(inletStatusVoltage)
objects:
  IPOMANII-MIB:
    ipmIdentAgentSoftwareVersion: 1.3.6.1.4.1.2468.1.4.2.1.1.3
    inletStatusVoltage: 1.3.6.1.4.1.2468.1.4.2.1.3.1.3.1.2
    inletStatusCurrent: 1.3.6.1.4.1.2468.1.4.2.1.3.1.3.1.3
    inletStatusFrequency: 1.3.6.1.4.1.2468.1.4.2.1.3.1.3.1.4
    outletStatusCurrent: 1.3.6.1.4.1.2468.1.4.2.1.3.2.3.1.3
device:
  version: match(ipmIdentAgentSoftwareVersion, ' v(\S+)')
  serial: match(ipmIdentAgentSoftwareVersion, 'SN (\w+)')
readings:
  - &voltage { kind: voltage, value: inletStatusVoltage / 10, name: "'Inlet ' + index" }
  - { <<: *voltage, kind: current, value: inletStatusCurrent / 1000 }
  - { <<: *voltage, kind: frequency, value: inletStatusFrequency / 10 }
  - { kind: current, value: outletStatusCurrent / 1000, name: "'Outlet ' + index" }
