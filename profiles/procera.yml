vendor: Sandvine
description: PacketLogic, formerly Procera
enterprises: [15397]
objects:
  PACKETLOGIC-OVERVIEW-MIB:
    model: 1.3.6.1.4.1.15397.2.40.1.1.1
    machineId: 1.3.6.1.4.1.15397.2.40.1.1.3
    firmwareVersion: 1.3.6.1.4.1.15397.2.40.1.1.4
device:
  model: first(model)
  version: first(firmwareVersion)
  serial: first(machineId)
