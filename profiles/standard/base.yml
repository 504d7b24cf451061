description: Uptime, and the names of interfaces and physical entities that other profiles use
objects:
  SNMPv2-MIB:
    sysDescr: 1.3.6.1.2.1.1.1
    sysObjectID: 1.3.6.1.2.1.1.2
    sysUpTime: 1.3.6.1.2.1.1.3
    sysName: 1.3.6.1.2.1.1.5
  SNMP-FRAMEWORK-MIB:
    snmpEngineTime: 1.3.6.1.6.3.10.2.1.3
  HOST-RESOURCES-MIB:
    hrSystemUptime: 1.3.6.1.2.1.25.1.1
  IF-MIB:
    ifDescr: 1.3.6.1.2.1.2.2.1.2
    ifAdminStatus: 1.3.6.1.2.1.2.2.1.7
    ifName: 1.3.6.1.2.1.31.1.1.1.1
  ENTITY-MIB:
    entLastChangeTime: 1.3.6.1.2.1.47.1.4.1
    entPhysicalDescr: 1.3.6.1.2.1.47.1.1.1.1.2
    entPhysicalVendorType: 1.3.6.1.2.1.47.1.1.1.1.3
    entPhysicalContainedIn: 1.3.6.1.2.1.47.1.1.1.1.4
    entPhysicalClass: 1.3.6.1.2.1.47.1.1.1.1.5
    entPhysicalName: 1.3.6.1.2.1.47.1.1.1.1.7
    entPhysicalHardwareRev: 1.3.6.1.2.1.47.1.1.1.1.8
    entPhysicalFirmwareRev: 1.3.6.1.2.1.47.1.1.1.1.9
    entPhysicalSoftwareRev: 1.3.6.1.2.1.47.1.1.1.1.10
    entPhysicalSerialNum: 1.3.6.1.2.1.47.1.1.1.1.11
    entPhysicalMfgName: 1.3.6.1.2.1.47.1.1.1.1.12
    entPhysicalModelName: 1.3.6.1.2.1.47.1.1.1.1.13
last_change: entLastChangeTime
cached:
  - sysDescr
  - sysObjectID
  - ifDescr
  - ifName
  - entPhysicalDescr
  - entPhysicalVendorType
  - entPhysicalContainedIn
  - entPhysicalClass
  - entPhysicalName
let:
  portName: ifName[index] ?? ifDescr[index]
  entityName: entPhysicalName[index] ?? entPhysicalDescr[index]
  entityId: "'entity.' + index"
  chassis: find(entPhysicalClass, 3)
  # Windows counts hrSystemUptime in milliseconds.
  ticks: "matches(sysObjectID, '^1\\.3\\.6\\.1\\.4\\.1\\.311\\.') ? sysUpTime : except(hrSystemUptime, 0) ?? sysUpTime"
  # Ticks wrap after 497 days. The engine's seconds do not, and are trusted where the two agree.
  engineAgrees: abs(snmpEngineTime % 42949672.96 - unsigned(ticks) / 100) < 600
  # For entities that share a name: after that of the one that holds it, or of the next above, or with its description.
  entityParent: entPhysicalContainedIn[index]
  entityNameIn(holder): at(holder, entityName) + ' ' + entityName
  entityNameDescribed: entityName + ' (' + except(entPhysicalDescr[index], entityName) + ')'
readings:
  - {
      kind: uptime,
      value: "(engineAgrees ?? false) && snmpEngineTime > 42949672 ? snmpEngineTime : unsigned(ticks) / 100",
      fallback: true,
    }
