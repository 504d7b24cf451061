vendor: BDT
description: FlexStor tape libraries
enterprises: [20884]
objects:
  BDTMIB:
    bDTGlobalStatus: 1.3.6.1.4.1.20884.10893.2.101.2.1
    bDTDevSerialNumber: 1.3.6.1.4.1.20884.10893.2.101.4.1
    bDTDevProductID: 1.3.6.1.4.1.20884.10893.2.101.4.3
    bDTDevFirmwareRev: 1.3.6.1.4.1.20884.10893.2.101.4.4
device:
  model: bDTDevProductID
  version: bDTDevFirmwareRev
  serial: bDTDevSerialNumber
readings:
  - kind: enclosure_status
    value: bDTGlobalStatus
    name: Library
    ok: [ok(3)]
    degraded: [non-critical(4)]
    failed: [critical(5), non-Recoverable(6)]
    left_out: [other(1), unknown(2)]
