vendor: HPE
description: MSA storage arrays
mib_only: true
enterprises: [11]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.11\.2\.51(\.|$)')
objects:
  FCMGMT-MIB:
    connUnitSensorName: 1.3.6.1.3.94.1.8.1.3
    connUnitSensorStatus: 1.3.6.1.3.94.1.8.1.4
    connUnitSensorMessage: 1.3.6.1.3.94.1.8.1.6
  CPQSINFO-MIB:
    cpqSiSysSerialNum: 1.3.6.1.4.1.232.2.2.2.1
device:
  model: replace(sysDescr, '^HPE? ', '')
  serial: match(cpqSiSysSerialNum, '[\w-]+')
readings:
  # A sensor's message ends in its reading, as in "CPU Temperature-Ctlr B: 67 C 152.60F".
  - { kind: temperature, value: "match(connUnitSensorMessage, ': (-?[\\d.]+) C')", name: connUnitSensorName }
  - kind: enclosure_status
    value: connUnitSensorStatus
    name: connUnitSensorName
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), other(2)]
