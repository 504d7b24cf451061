vendor: HPE
description: The disks and supplies of ProLiant servers
enterprises: [232]
objects:
  CPQIDA-MIB:
    cpqDaPhyDrvModel: 1.3.6.1.4.1.232.3.2.5.1.1.3
    cpqDaPhyDrvFWRev: 1.3.6.1.4.1.232.3.2.5.1.1.4
    cpqDaPhyDrvSerialNum: 1.3.6.1.4.1.232.3.2.5.1.1.51
    cpqDaPhyDrvLocationString: 1.3.6.1.4.1.232.3.2.5.1.1.64
  CPQHLTH-MIB:
    cpqHeFltTolPowerSupplyModel: 1.3.6.1.4.1.232.6.2.9.3.1.10
    cpqHeFltTolPowerSupplySerialNumber: 1.3.6.1.4.1.232.6.2.9.3.1.11
    cpqHeFltTolPowerSupplyFirmwareRev: 1.3.6.1.4.1.232.6.2.9.3.1.14
readings:
  - kind: part
    rows: cpqDaPhyDrvSerialNum
    when: has(filled(cpqDaPhyDrvSerialNum))
    id: "'cpqDaPhyDrvStatus.' + index"
    name: cpqDaPhyDrvLocationString ?? 'Drive ' + index
    labels:
      {
        hw_type: "'physical_disk'",
        model: cpqDaPhyDrvModel,
        serial: cpqDaPhyDrvSerialNum,
        version: cpqDaPhyDrvFWRev,
      }
    partial: true
  - kind: part
    rows: cpqHeFltTolPowerSupplySerialNumber
    when: has(filled(cpqHeFltTolPowerSupplySerialNumber))
    id: "'cpqHeFltTolPowerSupplyCondition.' + index"
    name: "'PSU ' + arc(2)"
    labels:
      hw_type: "'power_supply'"
      model: cpqHeFltTolPowerSupplyModel
      serial: cpqHeFltTolPowerSupplySerialNumber
      version: cpqHeFltTolPowerSupplyFirmwareRev
    partial: true
